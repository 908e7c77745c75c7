import type {Outline, Settings} from 'kaku-language'
import type {Definition, Parents} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'

/** The characters before and after what is being written. */
export type Surroundings = Pick<Info, 'after' | 'before'>

/** What Kaku keeps beside the state of one serialisation. */
export interface Writer {
  state: State
  settings: Settings
  mdx: boolean
  /** Prepare a text for the language's scanners, as the host will read it. */
  outline(source: string): Outline
  /** The link definitions at the top level of the tree, by identifier. */
  definitions: Map<string, Definition>
  /** Whether we are inside a run of text, such as a paragraph, which is escaped once it is whole. */
  inText: boolean
  /** In the body of a tag's long form: the words that would be read as keys. */
  longKeys: Array<string> | undefined
  /** Write the children of a node, with the marks of `markCandidates` still in the text. */
  writeMarked(parent: Parents, info: Info): string
}
