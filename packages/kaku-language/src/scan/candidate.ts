import type {Settings} from '../types.js'
import {namePattern} from './name.js'

// `(name:`, but not the `(https://` of a Markdown link, which nearly every page has.
const tag = new RegExp(`\\(${namePattern}[:：](?!//)`, 'i')
// A `+`, `?`, `<` or `{` that may start a block. Only the markers of containers can stand before it on
// its line, and those have letters only in brackets, as in `> [^note]: + a`.
const lineMarker = /[+?<{](?=\s|$)(?<=(?:^|\])[^\p{L}\n\r]*)/mu

/**
 * A cheap test for files that can be left to the host.
 *
 * @returns `false` only if `source` reads the same with Kaku and without. `true` may be wrong.
 */
export function mayHoldKaku(source: string, settings: Settings): boolean {
  return (
    settings.dialect === 'kaku' ||
    tag.test(source) ||
    lineMarker.test(source) ||
    [...settings.tags.keys()].some((name) => new RegExp(`\\(${name}://`, 'i').test(source)) ||
    (!settings.disabled.has('strikethrough') && source.indexOf('~') < source.lastIndexOf('~'))
  )
}
