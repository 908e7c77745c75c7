import {isUtf8} from 'node:buffer'
import {readFileSync, realpathSync, statSync} from 'node:fs'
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

/** Some lines of a text, such as `3-10`, `3-` or `3`, and how many come before them. */
export function selectLines(text: string, range: string): {text: string; skipped: number} {
  const lines = text.replace(/\n$/, '').split('\n')
  const [, from, dash, to] = /^(\d*)\s*(-?)\s*(\d*)$/.exec(range) ?? []
  const first = Number(from || 1)
  const last = Number(to || (dash ? lines.length : first))

  if (!(from || to) || first < 1 || last < first || last > lines.length) {
    throw new IncludeError(
      'include-invalid',
      `\`lines: ${range}\` is no range in its ${lines.length} lines; write one such as \`1-${lines.length}\``
    )
  }

  return {text: lines.slice(first - 1, last).join('\n'), skipped: first - 1}
}

function attempt<Result>(action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new IncludeError('include-missing', reasonOf(error))
  }
}
