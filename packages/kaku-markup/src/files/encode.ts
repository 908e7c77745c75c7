import type {Decoded} from './read.js'

/**
 * The bytes of an edited text, in the encoding of the file that it came from.
 *
 * @throws If that would change bytes that were not edited.
 */
export async function encodeLike(source: Decoded, text: string): Promise<Buffer> {
  const {encoding} = new TextDecoder(source.encoding)
  if (encoding === 'utf-8') return Buffer.from(text)

  const {encode, encodingExists} = (await import('iconv-lite')).default

  if (encodingExists(encoding) && encode(source.text, encoding).equals(source.bytes))
    return encode(text, encoding)

  throw new Error(
    `is left as it is, since its bytes would not survive being written as ${source.encoding}; check --encoding, or save it as UTF-8`
  )
}
