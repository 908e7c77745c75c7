// The one place where the command writes files. It runs in the main thread of the command's own
// process, so nothing is written once that has ended.
import {readFileSync} from 'node:fs'
import {relative, resolve, sep} from 'node:path'
import {objectionToPublishing} from 'kaku-language'
import {reasonOf} from '../../files/errors.js'
import {disk, identityOf, isInside, realPathOf, statOf} from '../../files/paths.js'
import {type Listings, realSpelling} from '../../files/spelling.js'
import type * as Writer from '../../files/write.js'
import {kindOf} from '../../parse/kinds.js'
import type {Request} from '../arguments.js'
import type {Asset, Outcome} from '../commands/task.js'
import {note} from '../note.js'
import type {Ledger} from './ledger.js'
import {nameOf} from './perform.js'

/** Writes and prints the outcomes of one run. */
export class Delivery {
  readonly #pages: Set<string>
  readonly #copied = new Set<string>()
  readonly #listings: Listings = new Map()

  constructor(
    readonly request: Request,
    readonly ledger: Ledger,
    /** Missing in a run that writes no file, so that such a run need not load the library for writing. */
    readonly writer: typeof Writer | undefined,
    /** Prints to standard error. */
    readonly say: (text: string) => void
  ) {
    this.#pages = new Set([...(request.pages?.values() ?? [])].map(realPathOf))
  }

  /** Note the includes and assets that a page reads. Call it for all pages before any is written, so that no output overwrites one of them. */
  noteReads(outcome: Outcome): void {
    const isPage = (path: string): boolean => this.#pages.has(realPathOf(path))

    // A link to `b.html` names a page that the run writes, and no file to copy.
    outcome.assets = outcome.assets.filter(({source, target}) => !isPage(target) && !isPage(source))
    for (const path of outcome.includes) this.ledger.noteRead(path)
    for (const {source} of outcome.assets) this.ledger.noteRead(source)
  }

  /** Reserve the places of a page's copied files. In `--watch`, a page that is not built again must still keep others from writing there. */
  claimAssets({assets}: Outcome): void {
    for (const asset of assets)
      if (isFile(asset.source) && !this.#objectionTo(asset)) this.#claim(asset)
  }

  /** Write what a job has made, and print what it has to say. Sets `failed` if that cannot be done. */
  deliver(outcome: Outcome): void {
    const {job, result, rewrite} = outcome

    try {
      if (rewrite) this.#rewrite(job.input, rewrite)
      if (job.output && result !== undefined) this.#writePage(job.output, result, outcome)
    } catch (error) {
      outcome.error += note(nameOf(job), reasonOf(error))
      outcome.failed = true
      // `audit --fix` must not list edits that were not written.
      outcome.result = undefined
    }

    // Set the status before printing, since a closed pipe ends the process at once.
    if (outcome.failed) process.exitCode = 1
    if (outcome.error) this.say(outcome.error)
    if (!job.output && outcome.result) process.stdout.write(outcome.result)
    Object.assign(outcome, {result: undefined, rewrite: undefined, error: ''})
  }

  #rewrite(path: string, {before, after, done}: NonNullable<Outcome['rewrite']>): void {
    this.writer?.writeFile(path, after, before)
    if (!this.request.flags.quiet) this.say(note(`${done} ${path}`))
  }

  #writePage(output: string, content: string, outcome: Outcome): void {
    const name = nameOf(outcome.job)
    const due: Array<Asset> = []

    if (this.ledger.isRead(output)) throw new Error(`its output ${output} would overwrite an input`)

    for (const asset of outcome.assets) {
      const {source, target} = asset
      // In `kaku a.md -o a.html`, all that the page names is in its place.
      if (asset.root === asset.output) continue
      if (!isFile(source) && !this.#misspelling(asset)) continue

      const objection = this.#objectionTo(asset)

      if (!objection && !isSameFile(source, target)) due.push(asset)
      else if (objection && !this.request.flags.quiet)
        outcome.error += note(name, `${asset.name} is not copied, as ${objection}`)
    }

    // If another page's image has taken the place of this one's, the page would show the wrong picture. So it is not written.
    for (const asset of due) {
      const clash = this.#claim(asset)
      if (clash)
        throw new Error(`the copy of ${asset.name}, ${relative('.', asset.target)}, ${clash}`)
    }

    this.writer?.writeFile(output, content)

    for (const {name: path, source, target} of due) {
      try {
        if (!this.#copied.has(target)) this.writer?.copyFile(source, target)
        this.#copied.add(target)
      } catch (error) {
        outcome.error += note(name, `cannot copy ${path}`, reasonOf(error))
        outcome.failed = true
      }
    }
  }

  /** Reserve the place of an asset's copy. Gives the reason if that place is taken. */
  #claim({source, target}: Asset): string | undefined {
    if (this.ledger.isRead(target)) return 'would overwrite an input'

    const other = this.ledger.claim(target, source)
    const isShared =
      !other ||
      // Two folders may well have the same logo.
      (!this.request.pages?.has(resolve(other)) && hasSameBytes(other, source))

    return isShared ? undefined : `is also that of ${relative('.', other)}; rename one of them`
  }

  /** Why a file must not be copied, if it must not. */
  #objectionTo(asset: Asset): string | undefined {
    const {source, use, root} = asset
    const objection = objectionToPublishing(source, use, root, disk)
    const spelling = this.#misspelling(asset)

    if (objection) return objection
    // The rule above judges where a symbolic link leads. The copy gets the link's own name, which may be hidden.
    if ((sep + relative(root, source)).includes(`${sep}.`))
      return 'its copy would be hidden, or outside the output'
    if (spelling) return `the file is spelled ${spelling}, and most hosts mind the letter case`
    if (kindOf(source)) return 'it is a source, and no page of this build'
    return this.request.flags.assets ? undefined : objectionAmongOwnFiles(asset)
  }

  /** The real spelling of an asset, if the page has another. */
  #misspelling({source, root}: Asset): string | undefined {
    const real = isInside(root, source) && realSpelling(source, root, this.#listings)
    return real && real !== source ? relative(root, real) : undefined
  }
}

/**
 * In `kaku docs/a.md -o a.html`, the copies would land among the user's own files. Unasked, the command
 * adds only images and media there, and replaces nothing: the page's `LICENSE` is not the project's.
 */
function objectionAmongOwnFiles({source, target, root, output}: Asset): string | undefined {
  if (!isInside(output, '.') && !isInside(output, root)) return undefined
  if (isFile(target) && hasSameBytes(source, target)) return undefined
  if (statOf(target)) return `${relative('.', target)} exists; pass --assets to replace it`

  const uses = ['media', 'poster', 'track'] as const
  const isShown = uses.some((use) => !objectionToPublishing(source, use, root, disk))
  return isShown ? undefined : 'it would land among your own files; pass --assets to copy it'
}

function hasSameBytes(left: string, right: string): boolean {
  return left === right || readFileSync(left).equals(readFileSync(right))
}

function isFile(path: string): boolean {
  return !!statOf(path)?.isFile()
}

function isSameFile(left: string, right: string): boolean {
  const [first, second] = [statOf(left), statOf(right)]
  return !!first && !!second && identityOf(left, first) === identityOf(right, second)
}
