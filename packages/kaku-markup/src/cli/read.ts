import {createReadStream, readFileSync, statSync} from 'node:fs'
import type {Flags} from './arguments.js'
import {type Decoded, decode} from './decode.js'
import {tooDeep} from './errors.js'

const megabyte = 1024 * 1024
const deepestNesting = 1000

// The parser would take minutes over these before the stack gave out.
const containers = new RegExp(
  `^(?![-*\\s]+$)[ \\t]*(?:>[ \\t]*|(?:[-+*]|\\d{1,9}[.)])[ \\t]+){${deepestNesting}}`
)
const spans = new RegExp(`(?<![*_])[*_]{${deepestNesting * 2},}[^\\s*_]`)

/** Read a file, or standard input for `-`. Throws with the reason if it is refused. */
export async function readSource(path: string, flags: Flags): Promise<Decoded> {
  const decoded = await decode(
    await readBytes(path, Number(flags['max-size'] ?? 5)),
    flags.encoding
  )

  for (const [index, line] of decoded.text.split(/\r\n?|\n/).entries()) {
    if (line.length >= deepestNesting && (containers.test(line) || spans.test(line))) {
      throw new Error(`line ${index + 1} is ${tooDeep}`)
    }
  }

  return decoded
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
