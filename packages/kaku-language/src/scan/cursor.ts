import type {Kind, Tag} from '../types.js'
import {type Outline, partner, skipSpace} from './outline.js'
import {createSyntax, findFields, tagAt, takeFlags} from './tag.js'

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

/** The innermost tag around an index, closed or not, and whether or not it would be read as prose. */
export function tagAround(text: Outline, index: number): TagAtCursor | undefined {
  const {source, next, settings} = text
  let start = -1

  for (let at = 0; at < index; at = next[at] as number) {
    const close = tagAt(source, at, settings) ? partner(text, at) : 0
    if (close < 0 || close >= index) start = at
  }

  const tag = tagAt(source, start, settings)
  if (!tag) return undefined

  const close = partner(text, start)
  const syntax = createSyntax(tag, text)
  const fields = findFields(
    text,
    start + tag.name.length + 2,
    close < 0 ? source.length : close,
    syntax
  )
  const {key, start: valueStart = start} = fields.findLast(({keyStart}) => keyStart <= index) ?? {}
  const kind = (key ? tag.keys.get(key) : tag.value)?.kind as Kind

  if (fields[0]) takeFlags(source, fields[0], syntax)
  return {
    tag,
    start,
    given: syntax.given,
    key,
    kind,
    valueStart: skipSpace(source, valueStart, Math.max(index, valueStart))
  }
}
