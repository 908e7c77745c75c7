import type {Description} from '../tags/describe.js'
import type {Tag, TagUse} from '../types.js'
import type {Foreign} from './outline.js'

/** How deep tags and asides nest. */
export const nestingLimit = 32

/** Where a construct stands, which only the host knows. */
export interface Place {
  /** How many tags and asides are around it. */
  depth: number
  /** Whether it is in the text of a link. */
  inLink: boolean
  /** Whether it starts a line of prose. */
  startsLine: boolean
  /** Whether to read a tag even if it may be prose, as a warning does to see what was meant. */
  isMeant?: boolean
}

/** A stretch of the source with one role. What lies between pieces is white space or a comma. */
export interface Piece {
  type: 'address' | 'flag' | 'key' | 'marker' | 'markup' | 'name' | 'opener' | 'space' | 'string'
  start: number
  end: number
  /** On a key and on its value: the key, whichever alias was typed. */
  key?: string | undefined
  /** The source of a tag's value. */
  text?: string
  /** How a formatter writes it: `alt:` for `Alt :`, `600` for `600px`, and nothing for `loop: false`. */
  clean?: string | undefined
}

/** A value as it was typed. */
export interface TypedValue {
  key: string | undefined
  start: number
  text: string
  /** Whether white space stands before it, so that its first word could have been a key. */
  spaced: boolean
  /** Whether a line ending follows it, before the next key or the closer. */
  endsLine?: boolean
  /** Whether it is an address in angle brackets, whose spaces and colons are meant. */
  bracketed?: boolean
}

/** A use of a tag, with what was typed for it. */
export interface TagSyntax extends TagUse {
  /** Every key that was typed, with a value or not. */
  given: Set<string>
  /** Whether one of those keys proves that this is a tag: `alt:` does, but an `everyday` word such as `title:` does not. */
  hasRareKey?: boolean
  /** Whether its opener or its first key has a space before the colon, so that any key may. */
  isSpaced: boolean
  foreign: Foreign
  /** Every value, for the warnings. A long form's body only adds each `word:` that starts a line. */
  values: Array<TypedValue>
}

/** What an opener turns out to be: a tag, an aside, or text that was meant as one. */
export interface Reading {
  start: number
  /** After the closer, or `-1` if there is none or it is a long form. */
  end: number
  /** Empty if it stays text. A long form only has the pieces of its opening line. */
  pieces: Array<Piece>
  /** Missing for an aside. */
  tag?: Tag | undefined
  /** A tag's values. One that stays text has none, unless its first value is not among its `oneOf` (the fault `noChoice`), for the warning to name it. */
  syntax?: TagSyntax | undefined
  description?: Description
  long?: true
  /** Whether `readPlainTag` has read it. It then has no warning, and its `syntax` has no `values`. */
  isPlain?: true
  /** Whether the mark of a footnote directly follows it. */
  isBeforeNote?: boolean
  /** Whether its `)` was likely that of a numbered point, as in `(quote: 1) first author: A)`. */
  endsEarly?: boolean | undefined
  /** Why it stays text, or why a long form runs on. */
  fault?: 'empty' | 'nestedLink' | 'noChoice' | 'tooDeep' | 'unclosed' | undefined
}
