import {readFileSync, realpathSync, statSync} from 'node:fs'
import {relative, resolve} from 'node:path'
import {kindOfAddress, objectionToPublishing, percentDecode} from 'kaku-language'
import {decode, nameEncoding} from '../files/decode.js'
import {reasonOf} from '../files/errors.js'
import {disk, isInside} from '../files/paths.js'
import {realSpelling, typeOnDisk} from '../files/spelling.js'
import {expectFewRepeats, expectShallow} from '../parse/limits.js'

/** Why a file cannot be included. */
export class IncludeError extends Error {
  constructor(
    readonly ruleId: string,
    message: string
  ) {
    super(message)
  }
}

export interface Limits {
  /** The folders that may be read. A path that starts with `/` starts at the first. */
  roots: Array<string>
  encoding: string | undefined
  /** How many bytes the page may take in, and how many it has taken. */
  maxSize: number
  taken: number
}

// Each include counts as at least this many bytes, so that a page cannot include empty files without end.
const leastSize = 500

/**
 * The file and the heading that `my%20guide.md#brewing` names. A `#` or `%` is part of the name if there is such a file.
 *
 * @throws If it is a Windows path, which would work on no other system.
 */
export function locate(
  address: string,
  folder: string,
  [root = folder]: Array<string>
): {path: string; fragment: string | undefined} {
  if (kindOfAddress(address) === 'nothing')
    throw new IncludeError('include-missing', 'it names no file; write `/` between folders')

  const pathOf = (typed: string): string =>
    typed.startsWith('/') ? resolve(root, `.${typed}`) : resolve(folder, typed)
  const [, name = address, fragment] = /^(.+)#([^#/]*)$/s.exec(address) ?? []
  const decoded = {path: pathOf(percentDecode(name)), fragment}
  const literal = [
    {path: pathOf(address), fragment: undefined},
    {path: pathOf(name), fragment}
  ]

  return (
    literal.find(
      ({path}) => path !== decoded.path && isInside(root, path) && typeOnDisk(path, root)
    ) ?? decoded
  )
}

/** Count what an include takes of its file against the page's limit. */
export function charge(text: string, limits: Limits): void {
  limits.taken += Math.max(Buffer.byteLength(text), leastSize)
  if (limits.taken > limits.maxSize)
    throw new IncludeError('include-too-large', 'the page would pass the size limit')
}

/** The text of a file that may be published, and the path that all its names lead to. */
export function readIncluded(
  path: string,
  folder: string,
  limits: Limits
): {text: string; real: string} {
  // Refuse a path outside the roots before asking the disk, so that the error does not tell whether the file exists.
  if (!limits.roots.some((root) => isInside(root, path)))
    throw new IncludeError('include-outside', 'it is outside the root folder')

  const objection = objectionToPublishing(path, 'file', limits.roots, disk)
  if (objection)
    throw new IncludeError('include-outside', `it may not be published, as ${objection}`)

  const spelled = realSpelling(path, folder) ?? path
  if (spelled !== path)
    throw new IncludeError(
      'include-missing',
      `the file is spelled \`${relative(folder, spelled)}\``
    )

  const real = attempt(() => realpathSync(path))
  const stats = statSync(real)
  if (!stats.isFile()) throw new IncludeError('include-missing', 'it is no file')

  if (stats.size > limits.maxSize)
    throw new IncludeError('include-too-large', 'the file alone would pass the size limit')

  const bytes = attempt(() => readFileSync(real))

  try {
    const text = decode(bytes, limits.encoding, nameEncoding)
    return {text: text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), real}
  } catch (error) {
    throw new IncludeError('include-invalid', `it ${reasonOf(error)}`)
  }
}

/** Hold an included document to the limits of a page. */
export function expectReadable(text: string): void {
  try {
    expectShallow(text)
    expectFewRepeats(text)
  } catch (error) {
    throw new IncludeError('include-too-large', reasonOf(error))
  }
}

/** A range of lines. They count from 1, and both ends are in it. */
export interface Lines {
  first: number
  last: number
}

/** Read the value of `lines:`, such as `3-10`, `3-` or `3`, for a text. */
export function readRange(range: string, text: string): Lines {
  const count = text.replace(/\n$/, '').split('\n').length
  const [, from, dash, to] = /^(\d*)(?:\s*(-)\s*(\d*))?$/.exec(range.trim()) ?? []
  const first = Number(from || 1)
  const last = Number(to || (dash ? count : first))

  if (!(from || to) || first < 1 || last < first || last > count) {
    throw new IncludeError(
      'include-invalid',
      `\`lines: ${range}\` is no range in its ${count} lines; write one such as \`1-${count}\``
    )
  }

  return {first, last}
}

/** Some lines of a text, with no line ending after the last. */
export function selectLines(text: string, {first, last}: Lines): string {
  return text
    .split('\n', last)
    .slice(first - 1)
    .join('\n')
}

function attempt<Result>(action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new IncludeError('include-missing', reasonOf(error))
  }
}
