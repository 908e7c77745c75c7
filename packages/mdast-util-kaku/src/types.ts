import type {Properties} from 'hast'
import type {TagUse, TaskState} from 'kaku-language'
import type {
  BlockContent,
  Data,
  DefinitionContent,
  Literal,
  Node,
  Parent,
  PhrasingContent,
  RootContent
} from 'mdast'

/** The plain values of a tag. */
export interface KakuFields {
  /** The name of the tag. It can be left out of a node whose type belongs to one tag. */
  name?: string | undefined
  /** The first value, when it is an address. */
  url?: string | undefined
  /** The first value, when it is a plain string or a list of addresses. */
  argument?: string | undefined
  /** The keys that are addresses, plain strings or flags. */
  attributes?: Record<string, string | true> | undefined
}

/** Marks a standard node as written in Kaku. */
export interface KakuMark extends KakuFields {
  /** On a `link`: its text is its address, since none was given. */
  textless?: true
  /** On a `link` or `image`: it is a part of a tag's element, not a tag. */
  part?: true
  /** On a `link`: it stands around the node of a tag, as a `kakuGroup` would. */
  wrapper?: true
  /** On a part: the key whose markup it holds. */
  key?: string
  /** On a `list`, `+`. On a `delete`, `~`. */
  marker?: '+' | '~'
}

export type KakuContent = BlockContent | DefinitionContent | PhrasingContent

interface TagNode extends Parent, KakuFields {
  /** Whether it was typed in the long form. A tag that holds blocks is always written so. */
  long?: true | undefined
  children: Array<KakuContent>
}

/** A custom tag. */
export interface KakuTag extends TagNode {
  type: 'kakuTag'
}

/** `(video: a.mp4)`. With a caption, it is in a `KakuFigure`. */
export interface KakuVideo extends TagNode {
  type: 'kakuVideo'
}

/** `(audio: a.mp3)`. With a caption, it is in a `KakuFigure`. */
export interface KakuAudio extends TagNode {
  type: 'kakuAudio'
}

/** `(quote: Hi author: Anon)`. */
export interface KakuQuote extends TagNode {
  type: 'kakuQuote'
}

/** `(details: Text summary: More)`. */
export interface KakuDetails extends TagNode {
  type: 'kakuDetails'
}

/** A block around the node of a tag, such as an image and its caption. */
export interface KakuFigure extends Parent {
  type: 'kakuFigure'
  children: Array<KakuContent>
}

/** An inline element around the node of a tag. */
export interface KakuGroup extends Parent {
  type: 'kakuGroup'
  children: Array<KakuContent>
}

/** An element inside that of a tag, aside or task: a caption, a summary. */
export interface KakuPart extends Parent {
  type: 'kakuPart'
  /** The key whose markup it holds. */
  key?: string | undefined
  children: Array<KakuContent>
}

/** Text that Kaku generates, such as the dash before an author. */
export interface KakuLabel extends Literal {
  type: 'kakuLabel'
  /** The key that the siblings after it belong to, up to the next label or part. */
  key?: string | undefined
}

/** `< A note >`. */
export interface KakuAside extends Parent {
  type: 'kakuAside'
  long?: true | undefined
  children: Array<KakuContent>
}

/** Lines of `? term : definition`. */
export interface KakuDefinitionList extends Parent {
  type: 'kakuDefinitionList'
  children: Array<KakuDefinitionDescription | KakuDefinitionTerm>
}

export interface KakuDefinitionTerm extends Parent {
  type: 'kakuDefinitionTerm'
  children: Array<PhrasingContent>
}

export interface KakuDefinitionDescription extends Parent {
  type: 'kakuDefinitionDescription'
  /** Whether it was typed as blocks under its term. Otherwise it holds text. */
  long?: true | undefined
  children: Array<KakuContent>
}

/** Lines of `[x] Done`, in the `kaku` dialect. */
export interface KakuTaskList extends Parent {
  type: 'kakuTaskList'
  children: Array<KakuTask>
}

export interface KakuTask extends Parent {
  type: 'kakuTask'
  state: TaskState
  children: Array<PhrasingContent>
}

/** Any node, with the fields that those of a tag may have. */
export interface LooseNode extends Node, KakuFields {
  alt?: string | null | undefined
  children?: Array<RootContent>
  data?: Data | undefined
  key?: string | undefined
  long?: true | undefined
  state?: TaskState
  title?: string | null | undefined
  value?: string
}

/** The nodes of each markup value of a construct, by key. `undefined` is the first value. */
export type Values = Map<string | undefined, Array<RootContent>>

/** A tag, read back from its nodes. */
export interface NodeTag extends TagUse {
  values: Values
  /** The node with the tag's fields: the one that was read, or the one inside a figure. */
  main: LooseNode
}

interface Blocks {
  kakuAside: KakuAside
  kakuDetails: KakuDetails
  kakuFigure: KakuFigure
  kakuQuote: KakuQuote
  kakuTag: KakuTag
}

interface Inlines {
  kakuAudio: KakuAudio
  kakuGroup: KakuGroup
  kakuLabel: KakuLabel
  kakuPart: KakuPart
  kakuVideo: KakuVideo
}

interface Lists {
  kakuDefinitionList: KakuDefinitionList
  kakuTaskList: KakuTaskList
}

declare module 'mdast' {
  interface Data {
    kaku?: KakuMark | undefined
  }

  interface BlockContentMap extends Blocks, Lists {}

  // A block tag splits a paragraph, but stays inside a heading, a table cell or another tag.
  interface PhrasingContentMap extends Blocks, Inlines {}

  interface RootContentMap extends Blocks, Inlines, Lists {
    kakuDefinitionDescription: KakuDefinitionDescription
    kakuDefinitionTerm: KakuDefinitionTerm
    kakuTask: KakuTask
  }
}

/** The fields by which mdast-util-to-hast knows a node's element. */
export interface ElementData extends Data {
  hName?: string
  hProperties?: Properties
}
