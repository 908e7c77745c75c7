import type {Settings} from '../types.js'
import {namePattern} from './name.js'

// An address is no tag, and is by far the most frequent word and colon after a parenthesis.
const tag = new RegExp(`\\(${namePattern}:(?!//)`, 'i')
// Before it on its line: the markers of containers, which hold letters only between brackets.
const lineMarker = /[+?<{](?=\s|$)(?<=(?:^|\])[^\p{L}\n\r]*)/mu

/** A cheap test for files that can be left to the host. It may say yes wrongly, but never no. */
export function mayHoldKaku(source: string, settings: Settings): boolean {
  return (
    settings.dialect === 'kaku' ||
    tag.test(source) ||
    lineMarker.test(source) ||
    [...settings.tags.keys()].some((name) => new RegExp(`\\(${name}://`, 'i').test(source)) ||
    (!settings.disabled.has('strikethrough') && source.indexOf('~') < source.lastIndexOf('~'))
  )
}
