import type {Decoded} from './decode.js'

/**
 * The bytes of an edited text, in the encoding of the file that it came from.
 *
 * @throws If that encoding is a guess, or would change bytes that were not edited.
 */
export async function encodeLike(source: Decoded, text: string): Promise<Buffer> {
  const {encoding, bytes} = source

  if (source.guessed) {
    throw new Error(
      `is left as it is, since its encoding is a guess; pass --encoding ${encoding} if that is right`
    )
  }

  const encode = await encoderOf(new TextDecoder(encoding).encoding)

  if (!encode?.(source.text).equals(bytes)) {
    throw new Error(
      `is left as it is, since its bytes would not survive being written as ${encoding}; check --encoding, or save it as UTF-8`
    )
  }

  return encode(text)
}

async function encoderOf(encoding: string): Promise<((text: string) => Buffer) | undefined> {
  if (encoding === 'utf-8') return (text) => Buffer.from(text)

  const {default: iconv} = await import('iconv-lite')
  return iconv.encodingExists(encoding) ? (text) => iconv.encode(text, encoding) : undefined
}
