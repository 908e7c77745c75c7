import {namePattern, tagAt} from 'kaku-language'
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
  const start =
    index - (nameAtEnd.exec(text.slice(Math.max(index - 40, 0), index))?.[0].length ?? 0)
  const word = nameAtStart.exec(text.slice(start, start + 80))?.[0] ?? ''
  const end = start + word.length
  const named = tagAt(text, start - 1, settings)
  const {tag, given} = inTag ?? inForm ?? {}
  const key = tag?.spellings.get(word)
  const isKey =
    key &&
    given?.has(key) &&
    (tag?.keys.get(key)?.kind === 'flag'
      ? !inTag?.key
      : text[end] === ':' && (!inTag || inTag.key === key))
  const value = named ? describeTag(named) : tag && key && isKey && describeKey(tag, key)

  return value
    ? {
        markdown: value,
        range: {start: document.positionAt(start), end: document.positionAt(end)}
      }
    : undefined
}
