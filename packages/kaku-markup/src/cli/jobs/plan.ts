import {type BigIntStats, lstatSync, readdirSync} from 'node:fs'
import {basename, dirname, extname, join, relative, resolve} from 'node:path'
import {objectionToPublishing, projectAround} from 'kaku-language'
import {findConfig} from '../../config/find.js'
import {reasonOf} from '../../files/errors.js'
import {disk, identityOf, isInside, realPathOf, statOf, versionOf} from '../../files/paths.js'
import {type Kind, kindOf, sourceExtensions} from '../../parse/kinds.js'
import {type Request, UsageError} from '../arguments.js'
import type {Job} from '../commands/task.js'
import {Ledger} from './ledger.js'

export interface Plan {
  jobs: Array<Job>
  /** The full paths of the folders that were walked. */
  folders: Set<string>
  /** Has the inputs and the config as read, and the output of each job as claimed. */
  ledger: Ledger
}

/** Find the files that a request is about, and where the result of each goes. */
export function plan(request: Request): Plan {
  const {command, flags} = request
  const paths = request.paths.length > 0 || flags['ignore-unknown'] ? request.paths : ['-']
  const jobs: Array<Job> = []
  const folders = new Set<string>()
  const walked = new Set<string>()
  const outputStats = flags.output && statOf(flags.output)
  const outputFolder = outputStats && identityOf(flags.output as string, outputStats)

  for (const path of paths) {
    const stats = path === '-' ? undefined : statOf(path)
    const isKnown = path === '-' || (stats && (stats.isDirectory() || kindOf(path)))

    if (flags['ignore-unknown'] && !isKnown) continue

    if (!stats?.isDirectory()) {
      const kind = kindOf(path)
      const goesInFolder = paths.length > 1 || isFolder(flags.output)
      // `kaku in/*.md -o out/` builds a folder too, and nobody has looked at each of its names.
      const isLink =
        goesInFolder && flags.output && kind && stats && lstatSync(path).isSymbolicLink()
      const badLink = isLink && objectionToLink(path, false, dirname(path))
      const objection = badLink || (kind !== 'kaku' && objectionTo(kind, request))
      const name = path === '-' ? 'stdin' : basename(path)

      if (objection) refuse(path, objection)
      else add(path, stats, goesInFolder ? name : undefined)
      continue
    }

    if (!flags.output && (command === 'render' || command === 'convert')) {
      throw new UsageError(`${path} is a folder; say where its files go with -o OUT`)
    }

    if (command === 'format' && !flags.write && !flags.check) {
      throw new UsageError(`${path} is a folder; add --write or --check`)
    }

    const before = jobs.length
    walk(path, stats, path)
    if (jobs.length === before && !flags.watch && !flags['ignore-unknown'])
      refuse(path, `holds no ${sourceExtensions} files`)
  }

  const ledger = new Ledger()

  if (flags.output) claimOutputs(jobs, flags.config, ledger)
  request.pages = new Map(
    jobs.flatMap(({input, output}) =>
      output && input !== '-' ? [[resolve(input), resolve(output)]] : []
    )
  )
  return {jobs, folders, ledger}

  function walk(folder: string, stats: BigIntStats, root: string): void {
    const identity = identityOf(folder, stats)

    // A symbolic link can lead back to a folder above it, so skip a folder that is being walked already.
    if (walked.has(identity)) return
    walked.add(identity)
    folders.add(resolve(folder))

    try {
      const entries = readdirSync(folder, {withFileTypes: true})
      const config =
        entries.some(({name}) => name === 'package.json') && otherConfig(folder, request)
      if (config) throw new Error(`has its own config, ${config}; run kaku for that folder alone`)

      for (const entry of entries.sort((left, right) => (left.name < right.name ? -1 : 1))) {
        if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
        visit(join(folder, entry.name), entry.isSymbolicLink(), root)
      }
    } catch (error) {
      refuse(folder, reasonOf(error))
    }

    // With `-o`, a folder that has two names gives pages under both.
    if (flags.output) walked.delete(identity)
  }

  function visit(path: string, isLink: boolean, root: string): void {
    const stats = statOf(path)
    const kind = kindOf(path)
    const isWalked = stats?.isDirectory()
    if (isWalked ? stats && identityOf(path, stats) === outputFolder : !kind) return

    const badLink = isLink && objectionToLink(path, !!isWalked, root)
    const skipped = badLink || (!isWalked && objectionTo(kind, request))

    if (badLink && flags.output) refuse(path, badLink)
    else if (skipped) jobs.push({input: path, size: 0, version: '', skipped})
    else if (stats && isWalked) walk(path, stats, root)
    else add(path, stats, relative(root, path), root)
  }

  /** @param name Its path in the output folder, if the output is a folder. */
  function add(
    input: string,
    stats: BigIntStats | undefined,
    name: string | undefined,
    root?: string
  ): void {
    const job: Job = {
      input,
      ...(root && {root}),
      size: Number(stats?.size ?? 0),
      version: versionOf(stats)
    }
    const extension = extensionFor(input, flags.to)

    if (flags.output)
      job.output = name
        ? join(flags.output, name.replace(/\.[^./\\]+$/, '') + extension)
        : flags.output
    jobs.push(job)
  }

  function refuse(input: string, refusal: string): void {
    jobs.push({input, size: 0, version: '', refusal})
  }
}

/** Why a symbolic link in the folder `root` is not followed: `a.md` may lead to `../README.md`, and not to `../.env`. */
function objectionToLink(link: string, isToFolder: boolean, root: string): string | undefined {
  const withoutManifest = isInside('.', root) ? '.' : root
  const project = projectAround(resolve(root), disk) ?? withoutManifest
  const objection = objectionToPublishing(link, isToFolder ? 'file' : 'page', [project, root], disk)

  return objection && `is a link to what may not be published, as ${objection}`
}

/** The config of a project inside a folder that is walked, whose pages the options of this run would misread. */
function otherConfig(folder: string, {findsConfig, flags}: Request): string | undefined {
  const found = findsConfig ? findConfig(realPathOf(folder)) : undefined
  return found && found.path !== flags.config ? relative('.', found.path) : undefined
}

/** The extension of a source's output. Markdown that stays Markdown keeps its name, as `post.markdown` does. */
function extensionFor(input: string, to: string | undefined): string {
  const kind = kindOf(input)

  if (!to) return '.html'
  if (to === 'kaku') return '.kaku'
  if (to === 'text') return '.txt'
  if (kind === 'markdown' || (kind === 'mdx' && to === 'markdown')) return extname(input)
  return '.md'
}

/** Why a command does not take this kind of file, if it does not. */
function objectionTo(kind: Kind | undefined, {command, flags}: Request): string | undefined {
  if (!kind && (flags.write || flags.fix) && !flags.dialect)
    return `is no ${sourceExtensions} file, so it is left as it is; pass --dialect to edit it anyway`

  if (kind === 'mdx' && (command === 'render' || flags.to === 'kaku')) {
    return flags.to
      ? 'is MDX, which needs no conversion: you can write tags in it as it is'
      : 'is MDX, which kaku cannot render; compile it with MDX and remark-kaku'
  }

  return kind === 'kaku' && (command === 'audit' || flags.to === 'kaku')
    ? 'is Kaku already'
    : undefined
}

/** Refuse each job whose output is an input, or the output of an earlier job. */
function claimOutputs(jobs: Array<Job>, config: string | undefined, ledger: Ledger): void {
  if (config) ledger.noteRead(config)
  for (const {input} of jobs) ledger.noteRead(input)

  for (const job of jobs) {
    const {input, output} = job
    if (!output) continue

    const other = ledger.claim(output, input)

    if (ledger.isRead(output)) job.refusal = `its output ${output} would overwrite an input`
    else if (other)
      job.refusal = `its output ${output} is also that of ${other}; rename one of them`
  }
}

function isFolder(path: string | undefined): boolean {
  return !!path && (/[/\\]$/.test(path) || !!statOf(path)?.isDirectory())
}
