import {describeTag} from '../tags/describe.js'
import type {Settings} from '../types.js'
import {opensAside} from './aside.js'
import {isSpace, type Outline, partner, skipSpace, trimSpace} from './outline.js'
import {readTag, tagAt} from './tag.js'

/** The colon between the term and the definition of a `? ` line, or `-1`. */
export function findSeparator(outline: Outline, settings: Settings): number {
  const {source, next} = outline
  const end = trimSpace(source, 0)
  let tight = -1
  let inWrappedTag = false

  if (!/^\?[ \t]/.test(source)) return -1

  const start = skipSpace(source, 1)

  for (let index = start; index < end - 1; index = next[index] as number) {
    if (tagAt(source, index, settings)) {
      const close = partner(outline, index)
      if (close < 0 && tight >= 0) break
      inWrappedTag ||= close < 0
      index = Math.max(index, close)
    } else if (index > start && source[index] === ':' && isSpace(source, index + 1)) {
      if (isSpace(source, index - 1)) return index
      if (tight < 0 && !inWrappedTag) tight = index
    }
  }

  return tight
}

/** Whether a line starts an aside or a block tag. They are read as text, so micromark cannot tell. */
export function endsEntry(line: Outline, settings: Settings, mdx: boolean): boolean {
  const {source} = line

  if (source[0] === '<' || (source[0] === '{' && !mdx)) {
    return !settings.disabled.has('aside') && opensAside(source, 0, settings)
  }

  const read = readTag(line, 0, settings, true)
  return !!read && ('syntax' in read ? describeTag(read.syntax, settings).block : !!read.tag?.block)
}
