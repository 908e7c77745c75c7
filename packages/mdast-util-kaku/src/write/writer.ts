import type {Outline, Settings} from 'kaku-language'
import type {Definition, Parents} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'

/** What Kaku keeps beside the state of one serialisation. */
export interface Writer {
  state: State
  settings: Settings
  mdx: boolean
  /** Prepare a text for the language's scanners, as the host will read it. */
  outline(source: string): Outline
  /** Those of the root, by identifier. */
  definitions: Map<string, Definition>
  /** Whether text is being written, so that an outer call will see the whole of it. */
  inText: boolean
  /** In the body of a tag's long form: the words that would be read as keys. */
  longKeys: Array<string> | undefined
  /** The children of a node as text, with candidates for escaping still marked. */
  marked(parent: Parents, info: Info): string
}
