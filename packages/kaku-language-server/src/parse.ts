import {check, type Options} from 'kaku-markup'
import {readTree} from 'kaku-markup/editor'
import type {Root} from 'mdast'
import {collectAddresses, type TypedAddress} from './addresses.js'
import {perVersion, type SourceFile} from './source-file.js'

/** All that the server needs of a file's text, from one run of the parser. */
export interface Parsed {
  tree: Root
  warnings: ReturnType<typeof check>
  addresses: Array<TypedAddress>
  /** Why the file cannot be parsed. The other fields then hold the best that could be read. */
  error?: unknown
}

// Code, to skip it. Then what Docusaurus allows and MDX does not: a comment, and a heading's `{#id}`.
const docusaurusSyntax =
  /(?<![`~])(`{1,9}|~{3,9})(?![`~]).*?\1|<!--.*?(-->|$(?!.))| ?\{#[^\s{}]+\}(?=[ \t#]*$)/gms

/** Parse a file. It never throws. */
export const parse = perVersion((file): Parsed => {
  const text = file.document.getText()
  const allowed = file.kind === 'mdx' ? text.replace(docusaurusSyntax, asValidMdx) : text

  try {
    return parseText(file, allowed, file.options)
  } catch (error) {
    return {...parseRoughly(file, allowed), error}
  }
})

/** Text of the same length that MDX accepts: ` {#id}` becomes `\{#id}`, and a comment becomes spaces. */
function asValidMdx(match: string, code: string | undefined, commentEnd?: string): string {
  if (code || commentEnd === '') return match
  return match[0] === ' ' ? `\\${match.slice(1)}` : match.replace(/[^\n]/g, ' ')
}

/** MDX is often invalid as one types. It is then read as Markdown, in which braces open no aside. */
function parseRoughly(file: SourceFile, text: string): Parsed {
  try {
    if (file.kind === 'mdx')
      return parseText(file, text.replaceAll('{', ';'), {...file.options, remarkPlugins: []})
  } catch {
    // The first error is the one to show.
  }

  return {tree: {type: 'root', children: []}, warnings: [], addresses: []}
}

function parseText(file: SourceFile, text: string, options: Options): Parsed {
  const {extension, finish} = collectAddresses(file)
  const remarkPlugins = [...(options.remarkPlugins ?? []), remarkCollect]
  const {tree, file: read} = readTree(text, {...options, remarkPlugins})
  // Only then does `check` add a warning of its own, about tables.
  const warnings = options.gfm === false ? check(text, options) : read.messages

  return {tree, warnings, addresses: finish(tree)}

  function remarkCollect(this: {data(): object}): undefined {
    const data: {fromMarkdownExtensions?: Array<unknown>} = this.data()
    data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), extension]
  }
}
