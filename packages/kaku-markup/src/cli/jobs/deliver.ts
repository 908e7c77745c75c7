// The one place where the command writes files. It runs in the main thread of the command's own
// process, so nothing is written once that has ended.
import fs, {readFileSync} from 'node:fs'
import path, {relative, resolve, sep} from 'node:path'
import {objectionToPublishing} from 'kaku-language'
import {kindOf} from '../../document/kinds.js'
import {reasonOf} from '../../node/errors.js'
import {identityOf, realPathOf, statOf} from '../../node/identity.js'
import {isInside} from '../../node/paths.js'
import {realSpelling} from '../../node/spelling.js'
import {copyFile, writeFile} from '../../node/write.js'
import type {Request} from '../arguments.js'
import type {Asset, Outcome} from '../commands/task.js'
import {note} from '../note.js'
import type {Ledger} from './ledger.js'
import {nameOf} from './perform.js'

/** Writes and prints the outcomes of one run. */
export class Delivery {
  readonly #pages: Set<string>
  readonly #copied = new Set<string>()

  constructor(
    readonly request: Request,
    readonly ledger: Ledger,
    /** Prints to standard error. */
    readonly say: (text: string) => void
  ) {
    this.#pages = new Set([...(request.pages?.values() ?? [])].map(realPathOf))
  }

  /** Note the further files that a page reads. Call it for all pages before any is delivered. */
  noteReads(outcome: Outcome): void {
    const bySource = new Map(outcome.assets.map((asset) => [asset.use + asset.source, asset]))

    // In `kaku a -o a`, a link to `b.html` names a page that the run writes, and no file to read.
    outcome.assets = [...bySource.values()].filter(
      ({source}) => !this.#pages.has(realPathOf(source))
    )
    for (const path of outcome.includes) this.ledger.noteRead(path)
    for (const {source} of outcome.assets) this.ledger.noteRead(source)
  }

  /** Keep the targets of a page's assets for them, as a page from an earlier round of `--watch` needs. */
  claimAssets({assets}: Outcome): void {
    for (const asset of assets) if (isFile(asset.source) && !objectionTo(asset)) this.#claim(asset)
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

    // Before printing, since a closed pipe ends the process with this status.
    if (outcome.failed) process.exitCode = 1
    if (outcome.error) this.say(outcome.error)
    if (!job.output && outcome.result) process.stdout.write(outcome.result)
    Object.assign(outcome, {result: undefined, rewrite: undefined, error: ''})
  }

  #rewrite(path: string, {before, after, done}: NonNullable<Outcome['rewrite']>): void {
    this.#write(path, after, before)
    if (!this.request.flags.quiet) this.say(note(`${done} ${path}`))
  }

  #write(path: string, content: Buffer | string, expected?: Buffer): void {
    // Said beforehand, since a command that is killed says nothing.
    const onCopy = (copy: string): void =>
      this.say(
        note(path, `writing in place; if that is cut short, its whole new version is ${copy}`)
      )

    writeFile(path, content, {expected, onCopy})
  }

  #writePage(output: string, content: string, outcome: Outcome): void {
    const name = nameOf(outcome.job)
    const assets: Array<Asset> = []

    if (this.ledger.isRead(output)) throw new Error(`its output ${output} would overwrite an input`)

    for (const asset of outcome.assets.filter(
      ({source, root}) => isFile(source) || isMisspelled(source, root)
    )) {
      const objection = objectionTo(asset)

      if (!objection) assets.push(asset)
      else if (!this.request.flags.quiet)
        outcome.error += note(name, `${asset.name} is not copied, as ${objection}`)
    }

    const due = assets.filter(({source, target}) => !isSameFile(source, target))

    // A page whose picture cannot have its place would show another's, so it is not written.
    for (const asset of due) {
      const clash = this.#claim(asset)
      if (clash)
        throw new Error(`the copy of ${asset.name}, ${relative('.', asset.target)}, ${clash}`)
    }

    this.#write(output, content)

    for (const {name: path, source, target} of due) {
      try {
        if (!this.#copied.has(target)) copyFile(source, target)
        this.#copied.add(target)
      } catch (error) {
        outcome.error += note(name, `cannot copy ${path}`, reasonOf(error))
        outcome.failed = true
      }
    }
  }

  /** Claim the target of an asset, and give why it cannot have it, if it cannot. */
  #claim({source, target}: Asset): string | undefined {
    if (this.ledger.isRead(target)) return 'would overwrite an input'

    const other = this.ledger.claim(target, source)
    const isShared =
      !other ||
      // Two folders may well have the same logo.
      (!this.request.pages?.has(resolve(other)) &&
        (other === source || readFileSync(other).equals(readFileSync(source))))

    return isShared ? undefined : `is also that of ${relative('.', other)}; rename one of them`
  }
}

/** Why a file must not be copied, if it must not. */
function objectionTo({source, use, root}: Asset): string | undefined {
  const objection = objectionToPublishing(source, use, root, {fs, path})
  if (objection) return objection

  // The copy takes the place of a symbolic link, and not that of the file that it leads to.
  if ((sep + relative(root, source)).includes(`${sep}.`))
    return 'its copy would be hidden, or outside the output'

  if (isMisspelled(source, root))
    return `the file is spelled ${relative(root, realSpelling(source, root) ?? '')}, and most hosts mind the letter case`

  return kindOf(source) && 'it is a source, and no page of this build'
}

function isMisspelled(source: string, root: string): boolean {
  return isInside(root, source) && (realSpelling(source, root) ?? source) !== source
}

function isFile(path: string): boolean {
  return !!statOf(path)?.isFile()
}

function isSameFile(left: string, right: string): boolean {
  const [first, second] = [statOf(left), statOf(right)]
  return !!first && !!second && identityOf(left, first) === identityOf(right, second)
}
