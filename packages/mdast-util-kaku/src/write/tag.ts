import {
  addressesOf,
  cleanUrl,
  escapeAt,
  escapeSmileys,
  escapeValue,
  fitsAfterProse,
  isEscaped,
  marks,
  missingScheme,
  readTag,
  type Tag,
  writesUrl
} from 'kaku-language'
import type {Parents, RootContent} from 'mdast'
import type {Info} from 'mdast-util-to-markdown'
import type {LooseNode, NodeTag} from '../types.js'
import {outermost} from './escape-inline.js'
import {isLong, writeBody} from './long-form.js'
import {withLineEscapes} from './text.js'
import {encodeMatches, onOneLine, writeMarkup, writePlain} from './value.js'
import type {Writer} from './writer.js'

const anyMark = new RegExp(`[${marks}]`, 'g')

/** Write a tag, in the long form if it needs or had that. `read` has the values of `node`. */
export function writeTag(
  writer: Writer,
  node: LooseNode,
  read: NodeTag,
  parent: Parents | undefined,
  info: Info
): string {
  const {tag} = read
  const body = read.values.get(undefined) ?? []
  // A key counts once, so only those that are not yet written need escaping in a value.
  const given = new Set<string>()
  const keysText = (): string => joinFields(writeKeys(writer, read, given, info))

  if (tag.block && isLong(writer, node, body)) {
    const keys = withLineEscapes(writer, {before: ' ', after: ' '}, () =>
      onOneLine(writer, keysText)
    )
    const blocks = writeBody(writer, body, unusedSpellings(tag, given), info)
    return `${joinFields([`(${tag.name}:`, keys])}\n${blocks})`
  }

  const alone = !writer.inText || fillsLine(parent, writer.state.indexStack.at(-1) as number)

  return withLineEscapes(writer, info, () => {
    const first = writeFirst(writer, read, info)
    const flags = [...tag.keys.keys()].filter((key) => read.attributes[key] === true)
    // With no first value, a line that does not close would open the long form.
    const keys = first ? keysText() : onOneLine(writer, keysText)
    const fields = [`(${tag.name}:`, first, ...flags, keys]
    const text = escapeSmileys(writer.outline(`${joinFields(fields)})`))
    const [unused] = unusedSpellings(tag, given)
    const mayBeProse = unused && (!keys || tag.everyday)

    // In `mixed`, `(video: a)` in a sentence is prose. An empty key makes it a tag.
    const isProse = mayBeProse && !readTag(writer.outline(text), 0, outermost(alone))
    return isProse ? `${joinFields([...fields, `${unused}:`])})` : text
  })
}

/** Each word that would still be read as a key. */
function unusedSpellings(tag: Tag, given: Set<string>): Array<string> {
  return [...tag.spellings].flatMap(([word, key]) =>
    given.has(key) || tag.keys.get(key)?.kind === 'flag' ? [] : word
  )
}

/** Put spaces between the parts of a tag. A comma before a key would be dropped, so it is escaped. */
function joinFields(fields: Array<string>): string {
  return fields
    .filter(Boolean)
    .map((field, index, {length}) => {
      const last = field.length - 1
      const endsInComma = ',，、'.includes(field.charAt(last)) && !isEscaped(field, last)
      return endsInComma && index < length - 1 ? escapeAt(field, [last]) : field
    })
    .join(' ')
}

function writeFirst(writer: Writer, read: NodeTag, info: Info): string {
  const {tag} = read
  const typed =
    tag.value.kind === 'markup'
      ? writeMarkup(writer, read.values.get(undefined) ?? [], info)
      : writeTyped(writer, read, tag.value, read.value)

  return escapeValue(writer.outline(typed), {tag, key: undefined, given: []})
}

/** Write each key that has a value, and add it to `given`. */
function writeKeys(writer: Writer, read: NodeTag, given: Set<string>, info: Info): Array<string> {
  const {tag, attributes} = read
  // After prose, `target: preview` would be more prose. So a value that does not fit there comes first.
  const comesFirst = ([key, declaration]: [string, Tag['value']]): number => {
    const isUnfit =
      declaration.kind === 'string' && !fitsAfterProse(declaration, `${attributes[key]}`)
    return Number(isUnfit || declaration.kind === 'addresses')
  }
  const keys = [...tag.keys].sort((left, right) => comesFirst(right) - comesFirst(left))

  return keys.flatMap(([key, declaration]) => {
    const value = declaration.kind === 'markup' ? read.values.get(key) : attributes[key]
    if (value === undefined || declaration.kind === 'flag') return []

    given.add(key)

    const typed = Array.isArray(value)
      ? writeMarkup(writer, value, info)
      : writeTyped(writer, read, declaration, `${value}`)
    const safe = escapeValue(writer.outline(typed), {tag, key, given})
    return safe ? `${key}: ${safe}` : `${key}:`
  })
}

/** Write a value that is no markup. Its last word must not be read as a flag, as in `a autoplay`. */
function writeTyped(
  writer: Writer,
  read: NodeTag,
  declaration: Tag['value'],
  value: string
): string {
  const {keys, spellings} = read.tag
  const {kind, fits} = declaration

  if (kind === 'addresses')
    return addressesOf(value)
      .map((url) => writeUrl(writer, read, url, true).replace(/(?<!\\),$/, '\\,'))
      .join(', ')

  const typed =
    kind === 'address'
      ? writeUrl(writer, read, value, fits?.(value, true) ?? true)
      : writePlain(writer, value)
  const lastWord = typed.split(/\s/).at(-1)?.toLowerCase() ?? ''
  const endsInFlag = keys.get(spellings.get(lastWord) ?? '')?.kind === 'flag'

  return endsInFlag ? encodeMatches(typed, /\s(?=\S+$)/g) : typed
}

/**
 * Write a URL so that no part of it is read as another spelling, as quotes around it and a `www.` would be.
 *
 * @param fits Whether it makes its key count after prose. In angle brackets, any URL does.
 */
function writeUrl(writer: Writer, read: NodeTag, url: string, fits: boolean): string {
  const plain = encodeMatches(writePlain(writer, url), anyMark)
  // A backslash before a letter would be read as a slash.
  const typed = plain.replace(/\\./g, (pair) => (/[\p{L}\p{N}]$/u.test(pair) ? `\\${pair}` : pair))

  if (missingScheme(typed) && writesUrl(read, url, writer.settings))
    return typed.replace(/^www(?=\.)|^[^@]*/i, '$&\\')
  if (typed.includes('<')) return typed.replace(/^(mailto:)?</i, '$1\\<')

  // `/a txt: b` gets no brackets, since they would silence the warning about its key.
  const hasSpaces = /\s/.test(typed) && !/\s\S*:/.test(typed)
  if ((hasSpaces || !fits) && !typed.includes('>')) return `<${typed}>`
  return cleanUrl(typed) === typed ? typed : escapeAt(typed, [0])
}

/** Whether the child at `index` has its line of a paragraph to itself. */
function fillsLine(parent: Parents | undefined, index: number): boolean {
  const siblings: Array<RootContent> = parent?.type === 'paragraph' ? parent.children : []
  const [before, after] = [siblings[index - 1], siblings[index + 1]]

  return (
    siblings.length > 0 &&
    (!before || (before.type === 'text' && /\S\n$/.test(before.value))) &&
    (!after || (after.type === 'text' && /^\n\S/.test(after.value)))
  )
}
