import {randomUUID} from 'node:crypto'
import {existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {relative} from 'node:path'
import {printable} from 'kaku-language'
import type {Config} from './host.js'

/**
 * The errors from rendering the pages that Kaku reads.
 *
 * Most versions of Astro only log an error in an entry of a collection. They then build the entry
 * as an empty page, and cache that. So the errors are kept here, to stop the build.
 */
export class Failures {
  /** A random id that each failure replaces. It is in the digest, so the next run has an empty cache. */
  readonly stamp: string | undefined
  readonly #stampFile: URL
  readonly #byPage = new Map<string, {line: string; error: Error}>()

  constructor({cacheDir}: Config) {
    this.#stampFile = new URL('kaku-failure.txt', cacheDir)
    this.stamp = existsSync(this.#stampFile) ? readFileSync(this.#stampFile, 'utf8') : undefined
  }

  /** Note the error of the page at `path`, and give a line that names both. */
  add(path: string | undefined, error: Error): string {
    const page = path ? relative('.', path) : 'Markdown with no file'
    const line = printable(`${page}: ${error.message.replace(/\s+/g, ' ')}`)

    this.#byPage.set(page, {line, error})
    mkdirSync(new URL('.', this.#stampFile), {recursive: true})
    writeFileSync(this.#stampFile, randomUUID())
    return line
  }

  /** Throw an error that names each page that has failed, if any has. */
  expectNone(): void {
    const failures = [...this.#byPage.values()]
    if (failures.length === 0) return

    const lines = failures.map(({line}) => line).sort()
    const cause = failures[0]?.error
    throw new Error(['astro-kaku could not render these pages:', ...lines].join('\n'), {cause})
  }
}
