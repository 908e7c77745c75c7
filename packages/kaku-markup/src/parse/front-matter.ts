import {expect, splitFrontMatter} from 'kaku-language'

/** A document, split once for all the steps that read it. */
export interface Source {
  /** As it was given. */
  typed: string
  /** As it is parsed: with no byte-order mark, and `\n` for each line ending. */
  text: string
  /** The YAML or TOML front matter with its fences, or `''`. */
  matter: string
  body: string
}

const yamlKey = /^(?:[{?]|[^\s#>*-].*?:(?:\s|$))/
const tomlKey = /^\s*(?:\[.*]|[\w"'][^=]*=)/

/** Split a document at its front matter. */
export function splitSource(source: string): Source {
  expect(typeof source === 'string', 'the source', 'a string')

  const unmarked = source.replace(/^\ufeff/, '')
  const text = unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked
  const fenced = splitFrontMatter(text)
  const matter = holdsData(fenced.inside, fenced.isToml) ? fenced.matter : ''

  return {typed: source, text, matter, body: text.slice(matter.length)}
}

/** The body where it is in the file, after blank lines, so that positions hold. */
export function bodyInPlace({matter, body}: Source): string {
  return matter.replace(/[^\n]/g, ' ') + body
}

/** Whether this is a mapping, even a mistyped one, and not prose between two rules. */
function holdsData(text: string, isToml: boolean): boolean {
  const lines = text.split('\n').filter((line) => !/^\s*(?:#|$)/.test(line))
  const first = lines[0]?.trimStart()

  // With only `#` lines inside, a blank line shows that they are headings, and not comments.
  if (first === undefined) return !(text.includes('#') && /^\s*\n|\n\s*\n/.test(text))
  if (isToml) return tomlKey.test(first)

  return (
    /^[\w-]+:(?!\/\/)/.test(text) ||
    (yamlKey.test(first) && lines.every((line) => yamlKey.test(line) || /^[\s\]}:-]/.test(line)))
  )
}
