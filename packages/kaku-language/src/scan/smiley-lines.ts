// A smiley that ends a line of a long form is text too, if a later `)` is there to close the form:
//
//   (details: summary: Steps
//   Done :)                     text, since…
//   )                           …this would be left over.
//
// A host reads a long form line by line, and cannot look that far. So this looks over the whole page,
// once, and only when a smiley would end a form.
import type {Settings} from '../types.js'
import {countParentheses, type OpenParentheses, openingFence, openLongForm} from './long-form.js'
import {outline} from './outline.js'
import {mayEndInSmiley} from './smiley.js'

type Role = 'closer' | 'opener' | 'smiley'

const containerMarkers = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t]){0,80}/

/** The lines of a page, counted from 0, that close no long form though they end in a `)` with no partner. */
export function findSmileyLines(page: string, settings: Settings): Set<number> {
  const lines = [...rolesOfLines(page, settings)]
  const smileys = new Set<number>()
  /** For each of those lines: how many closers are left over after it. */
  const spare: Array<number> = []
  let count = 0
  let depth = 0

  for (let at = lines.length - 1; at >= 0; at--) {
    const role = lines[at]?.[1]

    spare[at] = count
    if (role === 'closer') count++
    if (role === 'opener' && count > 0) count--
  }

  for (const [at, [line, role]] of lines.entries()) {
    if (role === 'opener') depth++
    else if (role === 'smiley' && depth > 0 && Number(spare[at]) >= depth) smileys.add(line)
    else if (depth > 0) depth--
  }

  return smileys
}

/** The lines outside fenced code that open a long tag, or could close one. */
function* rolesOfLines(page: string, settings: Settings): Generator<[line: number, role: Role]> {
  let open: OpenParentheses = {count: 0, tags: []}
  let fence: string | undefined

  for (const [line, typed] of page.split(/\r\n?|\n/).entries()) {
    const source = typed.replace(containerMarkers, '').trim()

    if (fence) {
      if (source.startsWith(fence) && /^[`~]+$/.test(source)) fence = undefined
    } else if (openingFence.test(source)) {
      fence = /^(?:`+|~+)/.exec(source)?.[0]
    } else if (/[()]/.test(source)) {
      const text = outline(source, settings)

      if (openLongForm(text, 0)) yield [line, 'opener']
      else if (countParentheses(text, open))
        yield [line, mayEndInSmiley(text) ? 'smiley' : 'closer']
    } else if (!source) {
      open = {count: 0, tags: []}
    }
  }
}
