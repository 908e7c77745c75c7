// The start of a tag:
//
//   opener ::= '(' label
import type {Settings, Tag} from '../types.js'
import {type Label, labelAt} from './name.js'
import type {Piece} from './reading.js'

/** The tag whose `(name:` is at `index`, however it is spelled. Nothing if it is unknown or disabled. */
export function tagAt(source: string, index: number, settings: Settings): Tag | undefined {
  const name = source[index] === '(' && labelAt(source, index + 1)?.name.toLowerCase()
  return name && !settings.disabled.has(name) ? settings.tags.get(name) : undefined
}

/** The label after a `(` at which `tagAt` has found a tag. */
export function openerAt(source: string, open: number): Label {
  return labelAt(source, open + 1) as Label
}

/**
 * The pieces of `(name:`.
 *
 * @param start Where the marks before the `(` start, if they belong to the tag.
 */
export function openingPieces(open: number, label: Label, tag: Tag, start = open): Array<Piece> {
  return [
    {type: 'opener', start, end: open + 1, clean: '('},
    {type: 'name', start: open + 1, end: label.end, clean: `${tag.name}:`}
  ]
}
