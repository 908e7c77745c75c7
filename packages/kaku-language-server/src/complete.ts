import {readdirSync, statSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {unescape as decode} from 'node:querystring'
import {fileURLToPath} from 'node:url'
import {namePattern, type Tag} from 'kaku-language'
import {type CompletionItem, CompletionItemKind, type Position} from 'vscode-languageserver'
import {cursorAt} from './cursor.js'
import {describeKey, describeTag} from './describe.js'
import type {OpenFile} from './open-file.js'

const nameAfterOpener = new RegExp(String.raw`(?<![\\\]])\((${namePattern}|)$`, 'i')
const lastWord = new RegExp(String.raw`(?<=^|\s)(?:${namePattern})?$`, 'i')

interface Offer {
  label: string
  text: string
  kind: CompletionItemKind
  note?: string
}

/** What can be typed at a position: a tag name after `(`, a path in an address, or a missing key. */
export function complete(file: OpenFile, position: Position): Array<CompletionItem> {
  const cursor = cursorAt(file, position)
  if (!cursor) return []

  const {text, index, inTag, inForm} = cursor
  const line = text.slice(index - position.character, index)
  const name = nameAfterOpener.exec(line)?.[1]
  const word = lastWord.exec(line)?.[0]
  const value = inTag && index >= inTag.valueStart ? text.slice(inTag.valueStart, index) : undefined

  if (name !== undefined) return items(tagOffers(file), name)
  if (inTag?.kind === 'address' && value !== undefined && !/\s/.test(value))
    return items(pathOffers(file, value), value.replace(/.*\//, ''))
  if (word === undefined) return []
  if (inTag) return items(keyOffers(inTag, !inTag.key), word)
  return inForm && /^[\s>]*$/.test(line.slice(0, line.length - word.length))
    ? items(keyOffers(inForm, false), word)
    : []

  /** @param typed What stands before the cursor, and is replaced. */
  function items(offers: Array<Offer>, typed: string): Array<CompletionItem> {
    const range = {
      start: {...position, character: position.character - typed.length},
      end: position
    }

    return offers.map(({label, text: newText, kind, note}, order) => ({
      label,
      kind,
      sortText: `${order}`.padStart(5, '0'),
      textEdit: {range, newText},
      ...(note && {documentation: {kind: 'markdown', value: note}})
    }))
  }
}

function tagOffers({settings: {tags, disabled}}: OpenFile): Array<Offer> {
  return [...tags.values()]
    .filter(({name}) => !disabled.has(name))
    .map((tag) => ({
      label: tag.name,
      text: `${tag.name}: `,
      kind: CompletionItemKind.Keyword,
      note: describeTag(tag)
    }))
}

function keyOffers(
  {tag, given}: {tag: Tag; given: Set<string>},
  takesFlags: boolean
): Array<Offer> {
  return [...tag.keys]
    .filter(([key, {kind}]) => !given.has(key) && (takesFlags || kind !== 'flag'))
    .map(([key, {kind}]) => ({
      label: key,
      text: kind === 'flag' ? key : `${key}: `,
      kind: CompletionItemKind.Property,
      note: describeKey(tag, key)
    }))
}

/** The files in the folder that is typed so far: `pictures/` for `pictures/cu`. None in an unsaved file. */
function pathOffers({document: {uri}}: OpenFile, address: string): Array<Offer> {
  if (!uri.startsWith('file:') || /^(?:[a-z][a-z\d+.-]*:|[/#])/i.test(address)) return []

  try {
    const folder = resolve(dirname(fileURLToPath(uri)), decode(address.replace(/[^/]*$/, '')))

    return readdirSync(folder)
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .map((name) => {
        const isFolder = statSync(join(folder, name), {throwIfNoEntry: false})?.isDirectory()
        const encoded = name.replace(/[\s%#?]/g, encodeURIComponent).replace(/[()`\\]/g, '\\$&')

        return isFolder
          ? {label: `${name}/`, text: `${encoded}/`, kind: CompletionItemKind.Folder}
          : {label: name, text: encoded, kind: CompletionItemKind.File}
      })
  } catch {
    return []
  }
}
