import type {CoreState, Env, MarkdownIt, Token} from './host.js'

/** What `env.kakuWarnings` holds. Lines and columns count from 1. */
export interface KakuWarning {
  ruleId: string
  reason: string
  line: number
  column: number
}

/** A text that the inline rules read, and where that is. */
export interface Origin {
  /** The content of an `inline` token, or a line of a long form. */
  text: string
  /** The line of the file where it starts, from 0. */
  line: number
  /** Whether it is a heading over `===` or `---`. */
  isUnderlined?: boolean
}

/** What the rules share while one document is parsed. */
export interface Page {
  state: CoreState
  /** If a plugin parses this document in the middle of another, with the same `env`: that other. */
  outer: Page | undefined
  /** By its children: each `inline` token, with what is around it. Made when first needed. */
  inlines?: Map<Array<Token>, Inline>
  /** The `children` of each paragraph that holds a block. */
  holders: Set<Array<Token>>
  /** By the `children` that they fill: the steps that read the keys of long forms. */
  keys: Map<Array<Token>, () => void>
  /** Each long form: its opener, its first line, and the line after its last. */
  forms: Array<[opener: string, start: number, end: number]>
  /** Missing if the site wants none. */
  warnings?: Array<KakuWarning> | undefined
  /** Steps to run once the host has read all text. */
  afterInline: Array<() => void>
  /** Where each line of the file starts. Made for the first warning. */
  lineStarts?: Array<number>
}

/** An `inline` token, with how many long forms are around it. */
export interface Inline extends Origin {
  depth: number
  isParagraph: boolean
  /** The name of the long form that it stands directly in. */
  parent: string | undefined
}

const pages = new WeakMap<object, Page | undefined>()

export function startPage(state: CoreState): Page {
  const key = keyOf(state)
  const outer = pages.get(key)
  const page: Page = {
    state,
    outer,
    holders: new Set(),
    keys: new Map(),
    forms: [],
    afterInline: []
  }

  pages.set(key, page)
  return page
}

export function endPage(state: CoreState): void {
  pages.set(keyOf(state), pageOf(state)?.outer)
}

/** The document that is being parsed. Missing where a plugin calls a parser by itself, after the document has been read. */
export function pageOf(state: {env: Env | undefined; md: MarkdownIt}): Page | undefined {
  return pages.get(keyOf(state))
}

/** The `inline` token that has these children. The host does not tell an inline rule which token it reads. */
export function inlineOf(page: Page, children: Array<Token>): Inline | undefined {
  if (!page.inlines) {
    let depth = 0
    let line = 0
    let isParagraph = false
    let isUnderlined = false
    const parents: Array<string | undefined> = []

    page.inlines = new Map()

    for (const token of page.state.tokens) {
      // The token of a table's cell has no `map`, so it keeps the line of its row.
      line = token.map?.[0] ?? line
      if (token.meta?.isLong) depth += token.nesting
      if (token.nesting < 0) parents.pop()

      const parent = parents.at(-1)

      if (token.nesting > 0) parents.push(parentInside(token, parent))
      if (token.children)
        page.inlines.set(token.children, {
          text: token.content,
          line,
          depth,
          isParagraph,
          isUnderlined,
          parent
        })
      isParagraph = token.type === 'paragraph_open'
      isUnderlined = token.type === 'heading_open' && /^[-=]/.test(token.markup)
    }
  }

  return page.inlines.get(children)
}

/** The long form that a token's content stands directly in. A paragraph and the parts of a tag do not count as containers. */
function parentInside({meta, type}: Token, parent: string | undefined): string | undefined {
  if (meta?.isLong) return meta.name
  return parent && /^(?:kaku_(?!def|task)|paragraph)/.test(type) ? parent : undefined
}

/** The object that all states of one document share, as a key for what we keep about that document. */
export function keyOf({env, md}: {env: Env | undefined; md: MarkdownIt}): object {
  return env ?? md
}
