import {identityOf, realPathOf, statOf} from '../../files/paths.js'
import {foldCase} from '../../files/spelling.js'

/** Which files a run reads, and what each file that it writes is made from. */
export class Ledger {
  readonly #read = new Set<string>()
  readonly #owners = new Map<string, string>()

  /** Note that the run reads a file, or standard input for `-`. */
  noteRead(path: string): void {
    const identity = identityOfFile(path)
    if (identity) this.#read.add(identity)
  }

  /** Whether the run reads a file, by any of its paths. */
  isRead(path: string): boolean {
    return this.#read.has(identityOfFile(path) ?? '')
  }

  /** Claim a target for the result of a source. If another has it already, give that one. */
  claim(target: string, source: string): string | undefined {
    // `A.html` and `a.html` are one file on every system, as on the Mac or Windows disk that the output is copied to.
    const key = foldCase(realPathOf(target))
    const owner = this.#owners.get(key)

    if (!owner) this.#owners.set(key, source)
    return owner
  }
}

/** The identity of a plain file. A terminal or a pipe has none, since writing to it destroys nothing. */
function identityOfFile(path: string): string | undefined {
  const stats = statOf(path)
  return stats?.isFile() ? identityOf(path, stats) : undefined
}
