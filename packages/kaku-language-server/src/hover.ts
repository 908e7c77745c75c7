import {labelAt, namePattern, tagAt} from 'kaku-language'
import type {Position, Range} from 'vscode-languageserver'
import {cursorAt} from './cursor.js'
import {describeKey, describeTag} from './describe.js'
import type {SourceFile} from './source-file.js'

const nameAtEnd = new RegExp(`${namePattern}$`, 'i')
const nameAtStart = new RegExp(`^${namePattern}`, 'i')

/** Help for the tag name, key or flag at a position. */
export function hover(
  file: SourceFile,
  position: Position
): {markdown: string; range: Range} | undefined {
  const {document, settings} = file
  const {text = '', index = 0, inTag, inForm} = cursorAt(file, position) ?? {}
  const before = nameAtEnd.exec(text.slice(Math.max(index - 40, 0), index))?.[0] ?? ''
  const start = index - before.length
  const word = nameAtStart.exec(text.slice(start, start + 80))?.[0] ?? ''
  const end = start + word.length
  const range = {start: document.positionAt(start), end: document.positionAt(end)}
  const named = tagAt(text, start - 1, settings)
  if (named) return {markdown: describeTag(named), range}

  const {tag, given} = inTag ?? inForm ?? {}
  const key = tag?.spellings.get(word.toLowerCase())
  if (!tag || !key || !given?.has(key)) return undefined

  // The same word can also be prose, as the second `alt` is in `alt: an alt`.
  const hasColon = !!labelAt(text, start)
  const isFlag = tag.keys.get(key)?.kind === 'flag'
  const isKey = hasColon ? !inTag || inTag.key === key : isFlag && !inTag?.key
  return isKey ? {markdown: describeKey(tag, key), range} : undefined
}
