// The plugin API that markdown-it 12 to 15 and markdown-exit share. Each has types of its own.

export type Nesting = -1 | 0 | 1

export interface Token {
  type: string
  tag: string
  nesting: Nesting
  attrs: Array<[string, string]> | null
  map: [number, number] | null
  level: number
  children: Array<Token> | null
  content: string
  markup: string
  info: string
  meta: Meta | null
  block: boolean
  hidden: boolean
}

/** What Kaku keeps in the `meta` of its tokens. */
export interface Meta {
  /** The attributes that are written with no value. */
  flags?: Array<string>
  /** On the first token of a tag or aside: whether it cannot stand in a paragraph. */
  isBlock?: boolean
  /** On the first and last token of a long form. */
  isLong?: boolean
  /** On the first and last token of a long form: the name of its tag. */
  name?: string | undefined
  /** On a piece of a split paragraph: whether it is on the same line as the piece before. */
  touches?: boolean
}

export type TokenClass = new (type: string, tag: string, nesting: Nesting) => Token

export type Env = Record<string, unknown>

interface State {
  src: string
  md: MarkdownIt
  env: Env
  tokens: Array<Token>
  Token: TokenClass
}

export interface CoreState extends State {
  inlineMode: boolean
}

export interface BlockState extends State {
  /** For each line: where it begins, after the markers of the quotes around it. */
  bMarks: Array<number>
  /** For each line: where it ends. */
  eMarks: Array<number>
  /** For each line: how many characters its indentation has. */
  tShift: Array<number>
  /** For each line: how many columns its indentation has. */
  sCount: Array<number>
  /** The column where the content of the current container starts. */
  blkIndent: number
  /** The same for the container around the current list item, or `-1`. */
  listIndent: number
  line: number
  lineMax: number
  level: number
  parentType: string
  /** Whether no blank line has come between the blocks of the current list item. */
  tight: boolean
  push(type: string, tag: string, nesting: Nesting): Token
  isEmpty(line: number): boolean
  skipEmptyLines(line: number): number
  getLines(start: number, end: number, indent: number, keepLastEnding: boolean): string
}

export interface Delimiter {
  token: number
}

export interface InlineState extends State {
  pos: number
  posMax: number
  level: number
  /** How many links are open. Missing in markdown-it 12. */
  linkLevel?: number
  pending: string
  delimiters: Array<Delimiter>
  tokens_meta: Array<{delimiters: Array<Delimiter>} | null | undefined>
  push(type: string, tag: string, nesting: Nesting): Token
  pushPending(): Token
}

export type BlockRule = (state: BlockState, line: number, end: number, silent: boolean) => boolean
export type InlineRule = (state: InlineState, silent: boolean) => boolean
export type RenderRule = (
  tokens: Array<Token>,
  index: number,
  options: {xhtmlOut?: boolean}
) => string

export interface Ruler<Rule> {
  __rules__: Array<{name: string; enabled: boolean; fn: Rule}>
  before(name: string, ownName: string, rule: Rule, options?: {alt: Array<string>}): void
  after(name: string, ownName: string, rule: Rule): void
  push(ownName: string, rule: Rule): void
  getRules(chain: string): Array<Rule>
}

export interface MarkdownIt {
  options: {maxNesting?: number}
  core: {
    ruler: Ruler<(state: CoreState) => void>
    State: new (source: string, md: MarkdownIt, env: Env) => CoreState
  }
  block: {ruler: Ruler<BlockRule>; tokenize(state: BlockState, line: number, endLine: number): void}
  inline: {
    ruler: Ruler<InlineRule>
    ruler2: Ruler<(state: InlineState) => void>
    State: new (source: string, md: MarkdownIt, env: Env, tokens: Array<Token>) => InlineState
    tokenize(state: InlineState): void
  }
  helpers: {parseLinkLabel(state: InlineState, start: number, disableNested: boolean): number}
  renderer: {rules: Record<string, RenderRule | undefined>}
  normalizeLink(address: string): string
  validateLink(address: string): boolean
  utils: {escapeHtml(text: string): string; unescapeAll(text: string): string}
}
