/** `mixed` adds Kaku to Markdown. `kaku` is for documents written in Kaku. */
export type Dialect = 'kaku' | 'mixed'

/** The words that Kaku generates. */
export interface Labels {
  /** Heads an aside. When empty, the aside has no heading. */
  aside: string
  /** Stands in for a missing summary. */
  details: string
  taskOpen: string
  taskOngoing: string
  taskPaused: string
  taskCompleted: string
  /** These head the ready-made callouts, whose declarations have the defaults. */
  note?: string
  tip?: string
  important?: string
  warning?: string
  caution?: string
  info?: string
  danger?: string
}

/** What a function for `labels` is told of a page. Either is `undefined` if the host does not know it. */
export interface PageFacts {
  path: string | undefined
  /** From the page's front matter, or else from the host: `fr`, `pt-BR`. */
  lang: string | undefined
}

type BuiltInTag = 'audio' | 'details' | 'image' | 'link' | 'quote' | 'video'
type Construct =
  'aside' | 'definitionList' | 'orderedList' | 'strikethrough' | 'strong' | 'taskList'
type ReadyTag =
  | 'abbr'
  | 'caution'
  | 'danger'
  | 'email'
  | 'file'
  | 'gallery'
  | 'important'
  | 'info'
  | 'kbd'
  | 'note'
  | 'tel'
  | 'tip'
  | 'vimeo'
  | 'warning'
  | 'youtube'

/** Any string, for which an editor offers the known ones. */
type NameLike<Known> = Known | (string & Record<never, never>)

/** Configuration, the same for every factory of the suite. */
export interface Options {
  /** Default: `'mixed'`. */
  dialect?: Dialect | null | undefined
  /** Names of constructs and tags to turn off. */
  disable?: ReadonlyArray<NameLike<BuiltInTag | Construct | ReadyTag>> | null | undefined
  /** Names of ready-made tags that count also where they could be prose, as `(email: a@b.example)` could. */
  enable?: ReadonlyArray<NameLike<ReadyTag>> | null | undefined
  /** Other words for those that Kaku generates, or a function that gives them for each page. */
  labels?:
    | Partial<Labels>
    | ((page: PageFacts) => Partial<Labels> | null | undefined)
    | null
    | undefined
  /** Custom tags, and changes to built-in ones, by name. */
  tags?: Readonly<Record<string, TagDeclaration>> | null | undefined
  /** Trust the writers: allow the key `class`, and any `target` or `rel`. */
  extras?: boolean | null | undefined
  /** Whether a long form's body may be indented. With `false`, four spaces make code there. Default: `true`. */
  indent?: boolean | null | undefined
  /** Give the elements of built-in constructs classes, such as `kaku-aside`, for `elements.css`. */
  classes?: boolean | null | undefined
  /** Keep `javascript:`, `vbscript:`, `file:` and `data:` addresses in tags. */
  allowDangerousProtocol?: boolean | null | undefined
  /** `'log'` prints each warning to standard error. `'error'` fails a file that has any. */
  warnings?: 'error' | 'log' | null | undefined
  /** Options for the command, the editors and Prettier, such as `gfm`. Plugins ignore them, so that one config serves all. */
  tools?: object | null | undefined
  /** The `ruleId`s of warnings to drop, such as `'missing-alt'`. */
  ignoreWarnings?: ReadonlyArray<string> | null | undefined
}

export type TaskState = 'completed' | 'ongoing' | 'open' | 'paused'

/** Stands for a markup value in an element. It can be placed, not read. */
export interface Markup {
  /** The key, or `undefined` for the first value. */
  readonly slot: string | undefined
}

/** Attributes by their hast names (`className`, `ariaLabel`). */
export type Properties = Record<string, Array<string> | boolean | number | string | undefined>

export type Child = Element | Markup | string

/** What a tag becomes. Make one with `h`. */
export interface Element {
  tagName: string
  properties: Properties
  children: Array<Child>
  /** Marks the element that a tag is about, where another one has its address. */
  isMain?: true
}

/** `addresses` is a list, with commas between. A `boolean` is `true` or `false`, and a `flag` a word with no value. */
export type Kind = 'address' | 'addresses' | 'boolean' | 'flag' | 'markup' | 'number' | 'string'

export interface ValueDeclaration<K extends Kind = Kind> {
  /** What is typed for it, and so what `element` gets. */
  kind: K
  /** The name of its prop or slot in a component, such as `'syncKey'`. Default: that of the key, or `value`. */
  prop?: string | undefined
  /** Whether it is a key only with the `extras` option. */
  extra?: boolean | undefined
  /** A missing key gets a warning. With a missing first value, the tag stays text. */
  required?: boolean | undefined
  /** Other names that can be typed for a key. */
  aliases?: ReadonlyArray<string> | undefined
  /** For a key that is also a word of prose: after prose, it counts only if the text after its colon matches. */
  when?: RegExp | undefined
  /** The only values that a string or an address may have. Any other gets a warning, and counts as missing. */
  oneOf?: ReadonlyArray<string> | undefined
  /** What `element` gets for a string, address, boolean or number that is missing. */
  default?: (K extends 'boolean' ? boolean : K extends 'number' ? number : string) | undefined
  /** Gives the reason why a plain value is wrong, for a warning, or nothing. `element` still gets the value. */
  validate?: ((value: string) => string | null | undefined) | undefined
  /** For a string: the markup key whose words it gets when it is missing. */
  from?: string | undefined
  /** Help for editors, in Markdown. */
  description?: string | undefined
  /** Whether a value makes the key count after prose. `isInText` is whether that prose is the first value. */
  fits?: ((value: string, isInText: boolean) => boolean) | undefined
  /** The only values that it may have without the `extras` option. */
  safe?: RegExp | undefined
}

export type FirstDeclaration =
  | Exclude<Kind, 'flag'>
  | Omit<ValueDeclaration<Exclude<Kind, 'flag'>>, 'aliases' | 'extra' | 'when'>

export type KeyDeclarations = Readonly<Record<string, Kind | ValueDeclaration>>

type KindOf<Declaration> = Declaration extends {kind: infer K} ? K : Declaration

/** Where the kind is not known, a value is typed as text, so that `defineTag` is not needed for that. */
type Plain<K> = [K] extends ['boolean'] ? boolean : [K] extends ['number'] ? number : string

type ValueOf<K, All = K> = K extends 'markup' ? Markup : K extends 'flag' ? true : Plain<All>

type FirstOf<K, All = K> = K extends 'markup' ? Markup | undefined : Plain<All>

/** Only a value that is known to be a list is typed as one, so that `defineTag` is not needed for others. */
type ListOr<K, Other> = [K] extends ['addresses'] ? Array<string> : Other

/** With `oneOf`, a value is one of its choices. */
type ChoiceOr<Declaration, Other> = [Declaration] extends [{oneOf: ReadonlyArray<infer Choice>}]
  ? Choice
  : ListOr<KindOf<Declaration>, Other>

type KeyValue<Declaration> = ChoiceOr<Declaration, ValueOf<KindOf<Declaration>>>

/** A key with a `default` is always there. */
type KeyValues<Keys> = {[Key in keyof Keys]?: KeyValue<Keys[Key]>} & {
  [Key in keyof Keys as Keys[Key] extends {default: boolean | number | string}
    ? Key
    : never]: KeyValue<Keys[Key]>
}

/** What the `element` of a tag gets besides its values. */
export interface ElementContext {
  /** The name that the tag has in `tags`. */
  name?: string | undefined
  labels: Labels
  /** Whether the `classes` option is on. */
  classes?: boolean | undefined
  /** The plain values as they were typed. Addresses are otherwise encoded and made safe. */
  typed: {value: string; keys: Readonly<Record<string, string | true>>}
}

/** A custom tag, or a change to a built-in one. */
export interface TagDeclaration<
  First extends FirstDeclaration = FirstDeclaration,
  Keys extends KeyDeclarations = KeyDeclarations
> {
  /** Help for editors, in Markdown. */
  description?: string | undefined
  /** The kind of the first value. A built-in tag keeps its own. */
  value?: First | undefined
  /** By its name: the kind of each key, or a declaration with that kind. */
  keys?: Keys | undefined
  /** Never put it in a paragraph. With markup as its first value, it has a long form. */
  block?: boolean | undefined
  /** The tag that it must stand directly in, such as `'tabs'`. Elsewhere it gets a warning. */
  parent?: string | undefined
  /** The type of its mdast node. Default: `'kakuTag'`. */
  node?: `kaku${Capitalize<string>}` | undefined
  /**
   * In `mixed`, whether a use with no key is a tag and not prose. By default it must fill its lines.
   *
   * @param word The first value if it is one word, otherwise `''`.
   * @param alone Whether the tag fills its lines.
   * @param typed All of the first value, as it was typed.
   */
  bare?: boolean | ((word: string, alone: boolean, typed?: string) => boolean) | undefined
  /** The keys and flags that are also words of prose, and so show a tag only after a clear URL. */
  everyday?: ReadonlyArray<string> | undefined
  /** The component that it becomes in MDX and Astro, such as `'Card'`. Elsewhere, `element` is used. */
  component?: string | undefined
  /** The name of an element or component, or a function that makes the element. */
  element?:
    | string
    | {
        // A method, so that a narrowly typed declaration fits in `Options`.
        make(
          value: ChoiceOr<First, FirstOf<KindOf<First>>>,
          keys: KeyValues<Keys>,
          context: ElementContext
        ): Element
      }['make']
    | undefined
}

/** A checked declaration: one row of the table that every part of the suite reads. */
export interface Tag {
  name: string
  value: ValueDeclaration
  keys: Map<string, ValueDeclaration>
  /** Every word that can be typed for a key or flag, with the key it means. */
  spellings: Map<string, string>
  hasFlags: boolean
  /** The keys that get a warning, or a value from another key, when they are missing. */
  neededKeys: Array<string>
  everyday?: ReadonlyArray<string> | undefined
  /** Whether it is a ready-made tag that counts only where it cannot be prose, in both dialects. */
  yieldsToProse?: boolean | undefined
  /** Whether it is a built-in or ready-made tag that the site has not changed. */
  isOurs?: boolean | undefined
  block: boolean
  node: string
  bare: (word: string, alone: boolean, typed?: string) => boolean
  /** Whether `bare` was declared, and is not the default. */
  hasOwnBare?: boolean | undefined
  parent?: string | undefined
  component?: string | undefined
  /** Whether it has a `component` and no `element`, so that its element is only a stand-in. */
  lacksElement?: boolean | undefined
  description?: string | undefined
  element: Exclude<TagDeclaration['element'], string | undefined>
}

/** One use of a tag, without its markup. */
export interface TagUse {
  tag: Tag
  /** The first value, when it is plain. */
  value: string
  /** The keys that hold plain values, and `true` for each flag. A list is one string: see `addressesOf`. */
  attributes: Record<string, string | true>
  /** The keys that hold markup, with `undefined` for the first value. */
  slots: Array<string | undefined>
  /** Likewise those whose value is an expression of MDX, which is never checked or converted. */
  expressions?: Array<string | undefined> | undefined
}

/** Syntax of the host that hides Kaku's, as a code span does. */
export interface Foreign {
  /** Expressions and JSX. Braces then open no aside. */
  mdx?: boolean
  /** How many dollar signs open a formula in text, at the least. Missing if none do. */
  dollars?: number | undefined
}

/** Options with their defaults filled in. Make them with `resolveSettings`. */
export interface Settings {
  dialect: Dialect
  /** The names in `disable`, and those of the constructs that the dialect lacks. */
  disabled: Set<string>
  labels: Labels
  /** Every tag by its name, even a disabled one. */
  tags: Map<string, Tag>
  allowDangerousProtocol: boolean
  classes?: boolean
  indent: boolean
  warnings?: Options['warnings']
  ignoreWarnings?: Options['ignoreWarnings']
  /** The syntax of the host that hides Kaku's, where that is the same for all of a page. */
  foreign?: Foreign | undefined
  /** Gives `&` for `amp`, and nothing for an unknown name. */
  decodeName?: ((name: string) => false | string) | undefined
  /** A host's own rule for a safe address in a tag. It gives the address to write, or `''` to refuse it. */
  hostAddress?: ((address: string) => string) | undefined
}
