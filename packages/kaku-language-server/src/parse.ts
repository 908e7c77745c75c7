import type {Message, Options} from 'kaku-markup'
import {readTree} from 'kaku-markup/editor'
import type {Root} from 'mdast'
import {collectAddresses, type TypedAddress} from './addresses.js'
import {perVersion, type SourceFile} from './source-file.js'

/** All that the server needs of a file's text, from one run of the parser. */
export interface Parsed {
  tree: Root
  warnings: Array<Message>
  addresses: Array<TypedAddress>
  /** Why the file cannot be parsed. The other fields then hold the best that could be read. */
  error?: unknown
}

/** Parse a file. It never throws. */
export const parse = perVersion((file): Parsed => {
  try {
    return parseText(file, file.document.getText(), file.options)
  } catch (error) {
    return {...parseRoughly(file), error}
  }
})

/** MDX is often invalid as one types. It is then read as Markdown, with `;` for `{` so that no aside opens. */
function parseRoughly(file: SourceFile): Parsed {
  const text = file.document.getText().replaceAll('{', ';')

  try {
    if (file.kind === 'mdx') return parseText(file, text, {...file.options, remarkPlugins: []})
  } catch {
    // The first error is the one to show.
  }

  return {tree: {type: 'root', children: []}, warnings: [], addresses: []}
}

function parseText(file: SourceFile, text: string, options: Options): Parsed {
  const {extension, finish} = collectAddresses(file)
  const remarkPlugins = [...(options.remarkPlugins ?? []), remarkCollect]
  const {tree, file: read} = readTree(text, {...options, remarkPlugins})

  return {tree, warnings: read.messages, addresses: finish(tree)}

  function remarkCollect(this: {data(): object}): undefined {
    const data: {fromMarkdownExtensions?: Array<unknown>} = this.data()
    data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), extension]
  }
}
