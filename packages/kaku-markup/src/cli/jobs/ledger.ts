import {identityOf, realPathOf, statOf} from '../../node/identity.js'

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
    const keys = keysOf(target)
    const owner = keys.map((key) => this.#owners.get(key)).find(Boolean)

    if (!owner) for (const key of keys) this.#owners.set(key, source)
    return owner
  }
}

/** The identity of a plain file. A terminal or a pipe has none, since writing to it destroys nothing. */
function identityOfFile(path: string): string | undefined {
  const stats = statOf(path)
  return stats?.isFile() ? identityOf(path, stats) : undefined
}

/**
 * Two targets are one file if they share a key. `A.html` and `a.html` do on every system, as they
 * would on the Mac or Windows disk that the output is copied to. So do hard links.
 */
function keysOf(target: string): Array<string> {
  const stats = statOf(target)
  const name = realPathOf(target).normalize().toLowerCase()
  return stats?.isFile() && stats.nlink > 1 ? [name, identityOf(target, stats)] : [name]
}
