import type {Point, Token} from 'micromark-util-types'
import type {Outline} from './scan/outline.js'
import type {Tag, TagUse, TaskState} from './types.js'

/** A `word:` in a value, where a key could have stood. */
export interface Stray {
  word: string
  index: number
  /** The key whose value it is in. */
  key?: string | undefined
  point?: Point
}

/** What the tokenizer read in a tag. */
export interface TagSyntax extends TagUse {
  /** Every key that was typed, with a value or not. */
  given: Set<string>
  strays: Array<Stray>
  /** Where the first value is, when it is plain. */
  valuePlace: {start: Point; end: Point} | undefined
  /** The last word of the last value, where a flag is often misplaced. */
  lastWord: string
}

/** Why something that was meant as Kaku is text, or runs on. */
export interface Fault {
  reason: 'empty' | 'nestedLink' | 'tooDeep' | 'unclosed'
  /** Missing for an aside. */
  tag?: Tag | undefined
  long?: boolean
}

/** What holds for everything inside a construct. */
export interface Scope {
  depth: number
  inLink: boolean
  /** Each paragraph, by the offset where it starts. Not its events, which the parser would keep alive. */
  paragraphs: Map<number, Token>
  /** Offsets where the content of a list item starts with `[`. */
  itemStarts: Set<number>
}

export interface Lookahead {
  outline: Outline
  /** Up to this index, everything is inside a refused construct. */
  refusedUntil: number
}

/** What a text tokenizer knows once it has looked to its end. */
export interface TextState extends Lookahead {
  /** Indices in the outline of the characters that can open a construct, by offset. */
  indices: Map<number, number>
  /** Openers of asides for which no closer follows. */
  missingClosers: string
}

declare module 'micromark-util-types' {
  interface ParseContext {
    _kakuScope?: Scope
  }

  interface TokenizeContext {
    _kakuText?: TextState
    /** On a flow in a long form: whether a line that is only this closer belongs to that form. */
    _kakuClaims?: (closer: string, line: string) => boolean
  }

  interface Token {
    _kakuTag?: TagSyntax | undefined
    _kakuFault?: Fault | undefined
    /** On an opener: the tag or aside that it opens. */
    _kakuOwner?: Token | undefined
    /** On a value: its key. */
    _kakuKey?: string | undefined
    /** On a tag that makes a link: the keys whose markup lands in it. */
    _kakuLinked?: Array<string | undefined> | false
    /** Whether it cannot stand in a paragraph. */
    _kakuBlock?: boolean
    _kakuLong?: boolean
    _kakuTask?: TaskState
    /** On a piece of emphasis that a block has cut: the whole of it. */
    _kakuWhole?: Token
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
  }
}
