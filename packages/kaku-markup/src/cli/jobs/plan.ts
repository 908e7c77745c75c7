import {type BigIntStats, readdirSync} from 'node:fs'
import {basename, dirname, extname, join, relative, resolve} from 'node:path'
import {type Kind, kindOf, sourceExtensions} from '../../document/kinds.js'
import {reasonOf} from '../../node/errors.js'
import {identityOf, statOf, versionOf} from '../../node/identity.js'
import {type Request, UsageError} from '../arguments.js'
import type {Job} from '../commands/task.js'
import {Ledger} from './ledger.js'
import {expandWildcards} from './wildcards.js'

export interface Plan {
  jobs: Array<Job>
  /** The folders that the inputs are in. */
  folders: Set<string>
  /** Has the inputs and the config as read, and the output of each job as claimed. */
  ledger: Ledger
}

/** Find the files that a request is about, and where the result of each goes. */
export function plan(request: Request): Plan {
  // Kept in the request, so that `--watch` goes on with the same files, as it does after a shell.
  if (process.platform === 'win32') request.paths = request.paths.flatMap(expandWildcards)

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
      const objection = kind !== 'kaku' && objectionTo(kind, request)

      folders.add(dirname(path))
      if (objection) refuse(path, objection)
      else
        add(
          path,
          stats,
          paths.length > 1 || isFolder(flags.output)
            ? basename(path === '-' ? 'stdin' : path)
            : undefined
        )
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

    // A link can lead back to a folder above it. Only output needs a folder under each of its names.
    if (walked.has(identity)) return
    walked.add(identity)
    folders.add(folder)

    try {
      for (const name of readdirSync(folder).sort()) {
        if (name.startsWith('.') || name === 'node_modules') continue
        const path = join(folder, name)
        const inner = statOf(path)

        if (!inner?.isDirectory()) {
          const kind = kindOf(name)
          const skipped = kind && objectionTo(kind, request)

          if (skipped) jobs.push({input: path, size: 0, version: '', skipped})
          else if (kind) add(path, inner, relative(root, path), root)
        } else if (identityOf(path, inner) !== outputFolder) {
          walk(path, inner, root)
        }
      }
    } catch (error) {
      refuse(folder, reasonOf(error))
    }

    if (flags.output) walked.delete(identity)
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
    return `is MDX, which kaku cannot ${flags.to ? 'convert to Kaku' : 'render'}; compile it with MDX and remark-kaku`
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
