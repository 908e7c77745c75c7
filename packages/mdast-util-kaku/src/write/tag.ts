import {addressesOf, escapeValue, isEscaped, readTag, type Tag} from 'kaku-language'
import type {Parents, RootContent} from 'mdast'
import type {Info} from 'mdast-util-to-markdown'
import type {LooseNode, NodeTag} from '../types.js'
import {outermost} from './escape-inline.js'
import {isLong, writeBody} from './long-form.js'
import {withLineEscapes} from './text.js'
import {encodeMatches, onOneLine, writeMarkup, writePlain} from './value.js'
import type {Writer} from './writer.js'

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
  const unused = keySpellings(tag)
  const keysText = (): string => writeKeys(writer, read, unused, info)

  if (tag.block && isLong(writer, node, body)) {
    const keys = withLineEscapes(writer, {before: ' ', after: ' '}, () =>
      onOneLine(writer, keysText)
    )
    return `(${tag.name}:${keys}\n${writeBody(writer, body, unused, info)})`
  }

  const alone = !writer.inText || fillsLine(parent, writer.state.indexStack.at(-1) as number)

  return withLineEscapes(writer, info, () => {
    const first = writeFirst(writer, read, unused, info)
    const flags = [...tag.keys.keys()].filter((key) => read.attributes[key] === true)
    const head = [`(${tag.name}:`, first, ...flags].filter(Boolean).join(' ')
    // With no first value, a line that does not close would open the long form.
    const keys = first ? keysText() : onOneLine(writer, keysText)
    const text = `${head}${keys})`
    const isProse = !keys && !readTag(writer.outline(text), 0, outermost(alone))

    // In `mixed`, `(video: a)` in a sentence is prose. An empty key makes it a tag.
    return isProse && unused[0] ? `${head} ${unused[0]}:)` : text
  })
}

function keySpellings(tag: Tag): Array<string> {
  return [...tag.spellings].flatMap(([word, key]) =>
    tag.keys.get(key)?.kind === 'flag' ? [] : word
  )
}

/** Write the first value. Its last word must not be read as a flag, as in `a autoplay`. */
function writeFirst(writer: Writer, read: NodeTag, keys: Array<string>, info: Info): string {
  const {tag} = read

  if (tag.value.kind === 'markup') {
    const markup = writeMarkup(writer, read.values.get(undefined) ?? [], info)
    return escapeValue(writer.outline(markup), keys)
  }

  const typed = withoutLastComma(writeTyped(writer, tag.value.kind, read.value))
  const value = escapeValue(writer.outline(typed), keys)
  const lastWord = value.split(/\s/).at(-1) as string
  const endsInFlag = tag.keys.get(tag.spellings.get(lastWord) as string)?.kind === 'flag'

  return endsInFlag ? encodeMatches(value, /\s(?=\S+$)/g) : value
}

/** Write each key that has a value, and take its spellings out of `unused`. */
function writeKeys(writer: Writer, read: NodeTag, unused: Array<string>, info: Info): string {
  let result = ''

  // After markup, a list of addresses might be read as prose. So it comes first.
  const keys = [...read.tag.keys].sort(
    ([, left], [, right]) => Number(right.kind === 'addresses') - Number(left.kind === 'addresses')
  )

  for (const [key, {kind, aliases = []}] of keys) {
    const given = kind === 'markup' ? read.values.get(key) : read.attributes[key]
    if (given === undefined || kind === 'flag') continue

    for (const word of [key, ...aliases]) unused.splice(unused.indexOf(word), 1)

    const typed = Array.isArray(given)
      ? writeMarkup(writer, given, info)
      : writeTyped(writer, kind, `${given}`)
    const safe = escapeValue(writer.outline(typed), unused)
    result += ` ${key}:${safe && ` ${safe}`}`
  }

  return result
}

/** Write a value that is no markup. */
function writeTyped(writer: Writer, kind: Tag['value']['kind'], value: string): string {
  if (kind === 'addresses')
    return addressesOf(value)
      .map((address) => writeTyped(writer, 'address', address))
      .join(', ')

  const plain = writePlain(writer, value)
  return kind === 'address' ? asAddress(withoutLastComma(plain)) : plain
}

/**
 * Put angle brackets around an address with spaces, and escape brackets that belong to it.
 * One such as `/a txt: b` gets none, since they would silence the warning about its key.
 */
function asAddress(address: string): string {
  if (address.includes('<')) return address.replace(/^(mailto:)?</i, '$1\\<')
  return /\s/.test(address) && !/\s\S*:|>/.test(address) ? `<${address}>` : address
}

/** A comma at the end of an address would be dropped. */
function withoutLastComma(address: string): string {
  return address.endsWith(',') && !isEscaped(address, address.length - 1)
    ? `${address.slice(0, -1)}\\,`
    : address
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
