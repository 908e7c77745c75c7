import {isUtf8} from 'node:buffer'

export interface Decoded {
  /** With its byte-order mark and its own line endings. */
  text: string
  bytes: Buffer
  encoding: string
  /** Whether the encoding was detected, and not given by a byte-order mark or by the user. */
  guessed: boolean
}

// The ASCII control characters that are no white space.
const control = /[^\P{Cc}\s\P{ASCII}]/gu
const sampleSize = 4096

/** Turn the bytes of a file into text, or throw with the reason why they are none. */
export async function decode(bytes: Buffer, given: string | undefined): Promise<Decoded> {
  const known = markedEncoding(bytes) ?? given
  const unicode = known ?? guessUtf16(bytes) ?? (isUtf8(bytes) ? 'UTF-8' : undefined)
  let encoding = unicode ?? 'UTF-8'
  let text = decodeAs(bytes, encoding)
  const sample = text.slice(0, sampleSize)

  if (
    text.includes('\0') ||
    (sample.match(control)?.length ?? 0) > Math.max(sample.length / 50, 1)
  ) {
    throw new Error('is a binary file, not text')
  }

  if (encoding === 'UTF-8' && !given && !isUtf8(bytes)) refuseDamagedUtf8(text, !!known)

  if (!unicode) {
    encoding = (await import('./detect.js')).detectEncoding(bytes)
    text = decodeAs(bytes, encoding)
  }

  return {text, bytes, encoding, guessed: !known && encoding !== 'UTF-8'}
}

export function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding === 'UTF-8') return bytes.toString()

  const decoder = new TextDecoder(encoding, {ignoreBOM: true})
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, {stream: true}) + decoder.decode()
}

export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3)
  if (start.startsWith('fffe')) return 'UTF-16LE'
  if (start.startsWith('feff')) return 'UTF-16BE'
  return start === 'efbbbf' ? 'UTF-8' : undefined
}

/** In UTF-16, each ASCII character has a zero byte, always on the same side. */
function guessUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, sampleSize)
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length
  )

  if (bytes.length % 2 || Math.max(even, odd) < Math.max(sample.length / 16, 2)) return undefined
  if (odd > even * 8) return 'UTF-16LE'
  return even > odd * 8 ? 'UTF-16BE' : undefined
}

/** Reading mostly good UTF-8 as anything else would garble every letter that is right. */
function refuseDamagedUtf8(text: string, isMarked: boolean): void {
  const good = text.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0
  if (!isMarked && good < (text.match(/\ufffd/g)?.length ?? 0)) return

  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length
  throw new Error(`is UTF-8 but for bytes on line ${line}; mend them, or pass --encoding`)
}
