// The fields that Kaku keeps on micromark's objects. What it changes in other extensions is in `patches.ts`.
import type {Foreign, LongForm, Outline, Reading} from 'kaku-language'
import type {Point, Token, TokenizeContext} from 'micromark-util-types'

/** What the language made of a tag or aside, and where that is in the document. */
export interface TokenReading {
  reading: Reading
  /** The `kakuTag`, `kakuAside` or `kakuRefused` that it is. */
  token: Token
  /** Where an index of the reading is. */
  locate(index: number): Point
}

/** What a parser knows of its place: how deep it is nested, and whether it is in a link. */
export interface Scope {
  depth: number
  inLink: boolean
  foreign: Foreign
  /** The token of each paragraph, by the offset where it starts. */
  paragraphs: Map<number, Token>
  /** Offsets where the content of a list item starts with `[`. */
  itemStarts: Set<number>
  /** The tokenizer of the whole document, and what `findSmileyLines` gives for its text. */
  page: {context?: TokenizeContext; smileyLines?: Set<number>}
}

/** What a text tokenizer knows once it has looked to its end. */
export interface TextState {
  outline: Outline
  /** The end of the last tag that stays text with all that is in it, since it is too deep or in a link. */
  refusedUntil: number
  /** Indices in the outline of the characters that can open a construct, by offset. */
  indices: Map<number, number>
}

/** What the language made of a `kakuTag`, a `kakuAside`, or an opener that stays text. */
export function readingOf(token: Token): Reading | undefined {
  return token._kaku?.reading
}

/** The key that a `kakuKey` or a value belongs to, whichever alias was typed. */
export function keyOf(token: Token): string | undefined {
  return token._kakuKey
}

/** How a formatter writes a token of a tag that has several spellings: `alt:` for `Alt :`, and `''` for `loop: false`. */
export function cleanSpellingOf(token: Token): string | undefined {
  return token._kakuClean
}

/** Whether a token is a piece of emphasis that a block has cut in two, as in `_a (quote: b) c_`. */
export function isCut(token: Token): boolean {
  return !!token._kakuWhole
}

declare module 'micromark-util-types' {
  interface ParseContext {
    /** A tokenizer is told nothing of what is around it, so its parser carries that. */
    _kakuScope?: Scope
  }

  interface TokenizeContext {
    /** On a text tokenizer: its outline, so that each opener in the text need not look to the end again. */
    _kakuText?: TextState
    /** On a flow tokenizer: the long form that it is reading. The long form around that asks it which of the two a closer belongs to. */
    _kakuForm?: {form: LongForm; hides(line: string): boolean}
  }

  interface Token {
    /** On `kakuTag`, `kakuAside`, their `kakuOpener`, and `kakuRefused`. Compilers read it. */
    _kaku?: TokenReading
    /** On a key and its value: the key, whichever alias was typed. */
    _kakuKey?: string | undefined
    /** On an opener, a name, a key, a flag and a plain value that is on one line. */
    _kakuClean?: string | undefined
    /** On a piece of emphasis that a block has cut: the source of the whole, whose markers tell its kind. */
    _kakuWhole?: string
  }

  interface TokenTypeMap {
    kakuAddress: 'kakuAddress'
    kakuAside: 'kakuAside'
    kakuBlockHolder: 'kakuBlockHolder'
    kakuBody: 'kakuBody'
    kakuDefinitionDescription: 'kakuDefinitionDescription'
    kakuDefinitionList: 'kakuDefinitionList'
    kakuDefinitionTerm: 'kakuDefinitionTerm'
    kakuFlag: 'kakuFlag'
    kakuKey: 'kakuKey'
    kakuLineEnding: 'kakuLineEnding'
    kakuLookahead: 'kakuLookahead'
    kakuMarker: 'kakuMarker'
    kakuMarkup: 'kakuMarkup'
    kakuName: 'kakuName'
    kakuOpener: 'kakuOpener'
    kakuRefused: 'kakuRefused'
    kakuSpace: 'kakuSpace'
    kakuSplitParagraph: 'kakuSplitParagraph'
    kakuString: 'kakuString'
    kakuTag: 'kakuTag'
    kakuTask: 'kakuTask'
    kakuTaskList: 'kakuTaskList'
    kakuTildes: 'kakuTildes'
    strikethrough: 'strikethrough'
    strikethroughSequence: 'strikethroughSequence'
    strikethroughText: 'strikethroughText'
  }
}
