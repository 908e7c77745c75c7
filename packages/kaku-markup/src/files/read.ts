import {createReadStream, readFileSync, statSync} from 'node:fs'
import {expectShallow} from '../parse/limits.js'
import {decode, encodingOf, nameEncoding} from './decode.js'

export interface Decoded {
  /** With its byte-order mark and its own line endings. */
  text: string
  bytes: Buffer
  encoding: string
}

const megabyte = 1024 * 1024

/**
 * Read a document from a file, or from standard input for `-`.
 *
 * @param megabytes The largest size that is taken.
 * @param encoding That of a file with no byte-order mark. Default: UTF-8.
 * @throws With the reason, if it is no text, too large or nested too deep.
 */
export async function readSource(
  path: string,
  megabytes: number,
  encoding: string | undefined
): Promise<Decoded> {
  const bytes = await readBytes(path, megabytes)
  const text = decode(bytes, encoding, nameEncoding)

  expectShallow(text)
  return {text, bytes, encoding: encodingOf(bytes, encoding)}
}

async function readBytes(path: string, megabytes: number): Promise<Buffer> {
  const stats = path === '-' ? undefined : statSync(path)
  const chunks: Array<Buffer> = []
  let size = stats?.size ?? 0

  checkSize()
  if (stats?.isFile()) return readFileSync(path)

  // A pipe does not know its size.
  for await (const chunk of stats ? createReadStream(path) : process.stdin) {
    chunks.push(chunk as Buffer)
    size += (chunk as Buffer).length
    checkSize()
  }

  return Buffer.concat(chunks)

  function checkSize(): void {
    if (size > megabytes * megabyte)
      throw new Error(`is larger than ${megabytes} MB; raise the limit with --max-size`)
  }
}
