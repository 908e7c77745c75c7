import {isUtf8} from 'node:buffer'
import {existsSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {resolve} from 'node:path'
import {expectFewRepeats, expectShallow} from '../document/limits.js'
import {decodeAs, markedEncoding} from '../node/decode.js'
import {reasonOf} from '../node/errors.js'
import {isInside} from '../node/paths.js'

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
  root: string
  encoding: string | undefined
  /** How many more bytes the page may take in. */
  left: number
}

// So that empty files cannot be included without end.
const leastSize = 500

/** The file and the heading that `guide.md#brewing` names. A `#` is part of the name if there is such a file. */
export function locate(
  argument: string,
  folder: string,
  root: string
): {path: string; fragment: string | undefined} {
  const pathOf = (typed: string): string =>
    typed.startsWith('/') ? resolve(root, `.${typed}`) : resolve(folder, typed)
  const path = pathOf(argument)
  const [, name, fragment] = /^(.+)#([^#/]*)$/s.exec(argument) ?? []

  return !name || (isInside(root, path) && existsSync(path))
    ? {path, fragment: undefined}
    : {path: pathOf(name), fragment}
}

/** The text of a file in the root, and the path that all its names lead to. */
export function readIncluded(path: string, limits: Limits): {text: string; real: string} {
  // Nothing outside is looked at, not even for whether it is there.
  if (!isInside(limits.root, path))
    throw new IncludeError('include-outside', 'it is outside the root folder')

  const real = attempt(() => realpathSync(path))
  if (!isInside(realpathSync(limits.root), real))
    throw new IncludeError('include-outside', 'a link leads out of the root folder')

  const stats = statSync(real)
  if (!stats.isFile()) throw new IncludeError('include-missing', 'it is no file')

  limits.left -= Math.max(stats.size, leastSize)
  if (limits.left < 0)
    throw new IncludeError('include-too-large', 'the page would pass the size limit')

  const bytes = attempt(() => readFileSync(real))
  const encoding = markedEncoding(bytes) ?? limits.encoding
  const text = decodeAs(bytes, encoding ?? 'UTF-8')

  if (text.includes('\0') || (!encoding && !isUtf8(bytes))) {
    throw new IncludeError(
      'include-invalid',
      'it is not text in UTF-8; convert it, or name its encoding'
    )
  }

  return {text: text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), real}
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
  const [, from, dash, to] = /^(\d*)\s*(-?)\s*(\d*)$/.exec(range) ?? []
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
