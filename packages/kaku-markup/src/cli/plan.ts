import {readdirSync, type Stats, statSync} from 'node:fs'
import {basename, dirname, join, relative, resolve} from 'node:path'
import {type Kind, kindOf, sourceExtensions} from '../kinds.js'
import type {Request} from './arguments.js'
import {reasonOf, UsageError} from './errors.js'

export interface Job {
  /** A path, or `-` for standard input. */
  input: string
  /** The folder that it was found in, if it was not named itself. */
  root?: string
  /** Missing for standard output. */
  output?: string
  size: number
  /** Changes when the file does. */
  version: string
  /** Why it cannot be done. */
  refusal?: string
  /** Why it is passed over, which is no failure. */
  skipped?: string
}

export interface Plan {
  jobs: Array<Job>
  /** The folders that the inputs are in. */
  folders: Set<string>
}

/** Find the files that a request is about, and where the result of each goes. */
export function plan(request: Request): Plan {
  const {command, flags} = request
  const paths = request.paths.length > 0 ? request.paths : ['-']
  const jobs: Array<Job> = []
  const folders = new Set<string>()
  const inputs = new Set<string>()
  const walked = new Set<string>()
  const outputFolder = flags.output && statOf(flags.output)

  for (const path of paths) {
    const stats = path === '-' ? undefined : statOf(path)

    if (!stats?.isDirectory()) {
      const objection = kindOf(path) === 'mdx' && objectionTo('mdx', request)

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
    if (jobs.length === before && !flags.watch) refuse(path, `holds no ${sourceExtensions} files`)
  }

  refuseClashes(jobs, inputs)
  request.pages = new Map(
    jobs.flatMap(({input, output}) =>
      output && input !== '-' ? [[resolve(input), resolve(output)]] : []
    )
  )
  return {jobs, folders}

  function walk(folder: string, stats: Stats, root: string): void {
    // A link can lead back to a folder above it. Only output needs a folder under each of its names.
    if (walked.has(identity(stats))) return
    walked.add(identity(stats))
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
        } else if (!outputFolder || identity(inner) !== identity(outputFolder)) {
          walk(path, inner, root)
        }
      }
    } catch (error) {
      refuse(folder, reasonOf(error))
    }

    if (flags.output) walked.delete(identity(stats))
  }

  /** @param name Its path in the output folder, if the output is a folder. */
  function add(
    input: string,
    stats: Stats | undefined,
    name: string | undefined,
    root?: string
  ): void {
    const job: Job = {
      input,
      ...(root && {root}),
      size: stats?.size ?? 0,
      version: versionOf(stats)
    }
    const extension = {kaku: '.kaku', markdown: '.md', text: '.txt'}[flags.to ?? ''] ?? '.html'

    if (stats) inputs.add(identity(stats))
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

/** Why a command does not take this kind of file, if it does not. */
function objectionTo(kind: Kind, {command, flags}: Request): string | undefined {
  if (kind === 'mdx' && (command === 'render' || (command === 'convert' && flags.to !== 'text'))) {
    return `is MDX, which kaku cannot ${command}; compile it with MDX and remark-kaku`
  }

  return kind === 'kaku' && (command === 'audit' || flags.to === 'kaku')
    ? 'is Kaku already'
    : undefined
}

function refuseClashes(jobs: Array<Job>, inputs: Set<string>): void {
  const writers = new Map<string, string>()

  for (const job of jobs) {
    if (!job.output) continue
    const stats = statOf(job.output)
    const other = writers.get(resolve(job.output))

    if (stats?.isFile() && inputs.has(identity(stats))) {
      job.refusal = `its output ${job.output} would overwrite an input`
    } else if (other) {
      job.refusal = `its output ${job.output} is also that of ${other}; rename one of them`
    } else {
      writers.set(resolve(job.output), job.input)
    }
  }
}

function isFolder(path: string | undefined): boolean {
  return !!path && (/[/\\]$/.test(path) || !!statOf(path)?.isDirectory())
}

/** Changes when the file does. */
export function versionOf(stats: Stats | undefined): string {
  return `${stats?.ino}:${stats?.size}:${stats?.mtimeMs}`
}

/** The same for every name of a file. */
function identity({dev, ino}: Stats): string {
  return `${dev}:${ino}`
}

/** A path that cannot be read fails later, in its turn, with the reason. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, {throwIfNoEntry: false})
  } catch {
    return undefined
  }
}
