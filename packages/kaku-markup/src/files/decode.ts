// The one decoder, for sources, includes, configs and the language server. It also runs in browsers.
import {reasonOf} from './errors.js'

/** The encodings that a byte-order mark names, by its bytes. */
const marks = {'UTF-8': [0xef, 0xbb, 0xbf], 'UTF-16LE': [0xff, 0xfe], 'UTF-16BE': [0xfe, 0xff]}

/** The encoding of a file: that of its byte-order mark, the one that the user has named, or UTF-8. */
export function encodingOf(bytes: Uint8Array, named?: string): string {
  const isAtStart = (mark: Array<number>): boolean => mark.every((byte, at) => bytes[at] === byte)
  return Object.entries(marks).find(([, mark]) => isAtStart(mark))?.[0] ?? named ?? 'UTF-8'
}

/**
 * Turn the bytes of a file into text, with its byte-order mark and its own line endings.
 *
 * @param advice Ends the message for bytes that are not valid.
 * @throws With the reason, to follow the file's name.
 */
export function decode(bytes: Uint8Array, named?: string, advice = 'save it as UTF-8'): string {
  const encoding = encodingOf(bytes, named)
  const read = (fatal: boolean): string => {
    const decoder = new TextDecoder(encoding, {fatal, ignoreBOM: true})
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses its curly quotes.
    return decoder.decode(bytes, {stream: true}) + decoder.decode()
  }
  const text = read(false)

  if (text.includes('\0'))
    throw new Error(`is a binary file, or UTF-16 with no byte-order mark; if it is text, ${advice}`)

  try {
    // U+FFFD stands for bytes that are not valid, unless the writer has typed it.
    return text.includes('\ufffd') ? read(true) : text
  } catch {
    const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length
    throw new Error(`is not ${encoding} on line ${line}; ${advice}`)
  }
}

/** The advice for a source, whose encoding the user can name. */
export const nameEncoding = 'save it as UTF-8, or name its encoding with --encoding'

/** The fields in a file of JSON. */
export function decodeJson(bytes: Uint8Array): Record<string, unknown> {
  const text = decode(bytes).replace(/^\ufeff/, '')

  try {
    return JSON.parse(text)
  } catch (error) {
    throw new Error(`is not JSON, which has no comments or trailing commas: ${reasonOf(error)}`)
  }
}
