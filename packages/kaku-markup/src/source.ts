import {expect} from './options.js'

export interface Source {
  /** The YAML front matter with its fences, or `''`. */
  matter: string
  body: string
}

const frontMatter = /^---[ \t]*\n(?:.*?\n)??---[ \t]*(?:\n|$)/s

/** Split a document at its front matter. The byte-order mark and the kind of line ending go. */
export function splitSource(source: string): Source {
  expect(typeof source === 'string', 'the source', 'a string')

  const text = source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n')
  const matter = frontMatter.exec(text)?.[0] ?? ''

  return {matter, body: text.slice(matter.length)}
}

/** The body where it is in the file, after blank lines, so that positions hold. */
export function bodyInPlace({matter, body}: Source): string {
  return matter.replace(/./g, ' ') + body
}
