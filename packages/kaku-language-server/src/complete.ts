import {labelPattern, mayHoldKaku, namePattern, type Tag, type TagAtCursor} from 'kaku-language'
import {
  type CompletionItem,
  CompletionItemKind,
  type MarkupKind,
  type Position
} from 'vscode-languageserver'
import {asHelp} from './client.js'
import {addressOffers, type Choice, type Offer} from './complete-address.js'
import {type Cursor, cursorAt} from './cursor.js'
import {describeKey, describeTag} from './describe.js'
import type {Files} from './files.js'
import type {SourceFile} from './source-file.js'

/** The declaration of the value at the cursor, and what has been typed of it. */
type TypedValue = Tag['value'] & {typed: string}

export const triggerCharacters = ['(', '/', '#', ' ']

// VS Code's command, which other editors have adopted. One that lacks it ignores it.
const suggestAgain = {title: 'Suggest', command: 'editor.action.triggerSuggest'}

// Each of these is tried on a line up to the cursor, or on this much of it.
const longestLine = 1000
const nameAfterOpener = new RegExp(String.raw`(?<![\\\]])\((${namePattern}|)$`, 'i')
const lastWord = new RegExp(String.raw`(?<=^|\s)(?:${namePattern})?$`, 'i')
const lastKey = new RegExp(String.raw`(?:^|\s)${labelPattern}\s*(\S*)$`)
// `(image: a.png ` and `(link: <a b> `, but not `(image: NASA `. It captures the name.
const afterAddress = new RegExp(
  String.raw`\(${labelPattern}\s*(?:<[^<>]+>|[^\s()]*[/.#](?:\\.|[^\s()\\])*[\p{L}\p{N}/]) $`,
  'u'
)
// A URL in Markdown's spelling: `[a](here`, `[a](<he re` or `[a]: here`.
const markdownAddress = /(?:\]\(|^[\s>]*\[[^^\]][^\]]*\]:)\s*(<[^<>]*|(?:\\.|[^\s()<\\])*)$/

/**
 * What can be typed at a position: a tag name after `(`, a choice, a path or anchor in a URL, or a missing key.
 *
 * @param trigger The character that was just typed, if that and not the user asks for the list.
 */
export async function complete(
  file: SourceFile,
  position: Position,
  trigger: string | undefined,
  files: Files,
  noteFormats: Array<MarkupKind> | undefined
): Promise<Array<CompletionItem>> {
  const start = {...position, character: Math.max(position.character - longestLine, 0)}
  const line = file.document.getText({start, end: position})
  const cursor = (!trigger || mayOpenList(file, line, trigger)) && cursorAt(file, position)
  const {offers = [], typed = ''} = (cursor && (await choiceAt(file, cursor, line, files))) || {}
  const range = {start: {...position, character: position.character - typed.length}, end: position}

  return offers.map(({label, text: newText, kind, note, detail, leadsOn}, order) => ({
    label,
    kind,
    sortText: `${order}`.padStart(5, '0'),
    textEdit: {range, newText},
    ...(newText !== label && {filterText: newText}),
    ...(detail && {detail}),
    ...(note && {documentation: asHelp(note, noteFormats)}),
    ...(leadsOn && {command: suggestAgain})
  }))
}

/** Whether a typed character may open the list of completions. An open list takes the next Enter, so it must not open in `It was cold (a`. */
function mayOpenList(
  {kind, document, settings}: SourceFile,
  line: string,
  trigger: string
): boolean {
  if (trigger === '(') return kind === 'kaku' && /^[\s>]*\($/.test(line)
  if (trigger !== ' ') return mayHoldKaku(document.getText(), settings)

  const name = afterAddress.exec(line)?.[1] ?? ''
  return settings.tags.get(name)?.value.kind === 'address'
}

async function choiceAt(
  file: SourceFile,
  {text, index, inTag, inForm}: Cursor,
  line: string,
  files: Files
): Promise<Choice | undefined> {
  const name = nameAfterOpener.exec(line)?.[1]
  if (name !== undefined) return {offers: tagOffers(file), typed: name}

  const value = valueOfLastKey(line, inTag ?? inForm) ?? (inTag && valueInTag(text, index, inTag))
  const choices = value && choicesOf(value)
  if (choices) return choices

  const inMarkdownLink = file.kind === 'kaku' ? markdownAddress.exec(line)?.[1] : undefined
  const address = (value && addressOf(value)) ?? inMarkdownLink
  if (address !== undefined) return addressOffers(file, address, files)

  const word = lastWord.exec(line)?.[0]
  if (word === undefined) return undefined
  if (inTag) return {offers: keyOffers(inTag, !inTag.key), typed: word}

  const startsLine = /^[\s>]*$/.test(line.slice(0, line.length - word.length))
  return inForm && startsLine ? {offers: keyOffers(inForm, false), typed: word} : undefined
}

function valueInTag(text: string, index: number, inTag: TagAtCursor): TypedValue | undefined {
  const {tag, key, valueStart} = inTag
  const declaration = key ? tag.keys.get(key) : tag.value
  if (!declaration || index < valueStart) return undefined
  return {...declaration, typed: text.slice(valueStart, index)}
}

/** The value after the line's last `key:`. The parser does not yet take `align: l` for a key, since `l` does not fit. */
function valueOfLastKey(line: string, around: {tag: Tag} | undefined): TypedValue | undefined {
  const [, word = '', , typed = ''] = lastKey.exec(line) ?? []
  const declaration = around?.tag.keys.get(around.tag.spellings.get(word) ?? '')
  return declaration && {...declaration, typed}
}

/** The choices for a value, until one of them is whole and a space follows. */
function choicesOf({kind, oneOf = [], typed}: TypedValue): Choice | undefined {
  const labels = kind === 'boolean' ? ['true', 'false'] : oneOf
  const isOpen = !/\s/.test(typed) || labels.some((label) => label.startsWith(typed))
  const offers = labels.map((label) => ({label, text: label, kind: CompletionItemKind.EnumMember}))
  return isOpen && offers.length > 0 ? {offers, typed} : undefined
}

/** The URL that is being typed. A space ends it, unless it is in angle brackets. */
function addressOf({kind, typed}: TypedValue): string | undefined {
  const last = kind === 'addresses' ? (typed.split(/,\s+/).at(-1) ?? '') : typed
  return kind.startsWith('address') && /^(?:<[^<>\n]*|\S*)$/.test(last) ? last : undefined
}

function tagOffers({settings: {tags, disabled}}: SourceFile): Array<Offer> {
  return [...tags.values()]
    .filter(({name}) => !disabled.has(name))
    .map((tag) => ({
      label: tag.name,
      text: `${tag.name}: `,
      kind: CompletionItemKind.Keyword,
      note: describeTag(tag),
      // After `(quote: ` comes prose.
      leadsOn: hasList(tag.value)
    }))
}

function keyOffers(
  {tag, given}: {tag: Tag; given: Set<string>},
  takesFlags: boolean
): Array<Offer> {
  return [...tag.keys]
    .filter(([key, {kind}]) => !given.has(key) && (takesFlags || kind !== 'flag'))
    .map(([key, value]) => ({
      label: key,
      text: value.kind === 'flag' ? key : `${key}: `,
      kind: CompletionItemKind.Property,
      note: describeKey(tag, key),
      leadsOn: hasList(value)
    }))
}

/** Whether there is a list to choose a value from. */
function hasList({kind, oneOf}: Tag['value']): boolean {
  return kind.startsWith('address') || kind === 'boolean' || !!oneOf
}
