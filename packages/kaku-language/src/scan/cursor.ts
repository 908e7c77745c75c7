import {declarationOf} from '../tags/kinds.js'
import type {Kind, Tag} from '../types.js'
import {cutTag} from './fields.js'
import {openerAt, tagAt} from './opener.js'
import {type Outline, partner, skipSpace} from './outline.js'

/** The tag that an editor's cursor is in. */
export interface TagAtCursor {
  tag: Tag
  /** The index of its `(`. */
  start: number
  /** The keys and flags that it has, before the cursor and after. */
  given: Set<string>
  /** The value that the cursor is in: its key, if it has one, its kind, and where it starts. */
  key: string | undefined
  kind: Kind
  valueStart: number
}

/**
 * Find the innermost tag around an index, even if it is not closed yet or would be read as prose.
 *
 * @returns Nothing if the index is in no tag.
 */
export function tagAround(text: Outline, index: number): TagAtCursor | undefined {
  const {source, next, settings} = text
  let start = -1

  for (let at = 0; at < index; at = next[at] as number) {
    const close = tagAt(source, at, settings) ? partner(text, at) : 0
    if (close < 0 || close >= index) start = at
  }

  const tag = tagAt(source, start, settings)
  if (!tag) return undefined

  const {syntax, fields} = cutTag(text, start, openerAt(source, start), tag)
  const {key, start: afterKey = start} = fields.findLast(({keyStart}) => keyStart <= index) ?? {}
  const {kind} = declarationOf(tag, key)
  const valueStart = skipSpace(source, afterKey, Math.max(index, afterKey))

  return {tag, start, given: syntax.given, key, kind, valueStart}
}
