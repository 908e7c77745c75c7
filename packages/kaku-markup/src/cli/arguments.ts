import {relative, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseArgs} from 'node:util'
import type {Dialect} from 'kaku-language'
import {importConfig, readConfig} from '../node/config.js'
import {reasonOf} from '../node/errors.js'
import {findConfig} from '../node/find-config.js'
import {statOf} from '../node/identity.js'
import {type Options, suiteOptions} from '../options.js'

/** The command was typed wrongly. It exits with 2. */
export class UsageError extends Error {}

const flags = {
  'allow-dangerous-html': {type: 'boolean'},
  'allow-dangerous-protocol': {type: 'boolean'},
  assets: {type: 'boolean'},
  check: {type: 'boolean'},
  classes: {type: 'boolean'},
  config: {type: 'string'},
  dialect: {type: 'string'},
  disable: {type: 'string', multiple: true},
  enable: {type: 'string', multiple: true},
  encoding: {type: 'string'},
  extras: {type: 'boolean'},
  fix: {type: 'boolean'},
  gfm: {type: 'boolean'},
  'heading-ids': {type: 'string'},
  help: {type: 'boolean', short: 'h'},
  'ignore-unknown': {type: 'boolean'},
  'ignore-warnings': {type: 'string', multiple: true},
  'image-formats': {type: 'string'},
  'image-sizes': {type: 'string'},
  'image-widths': {type: 'string'},
  include: {type: 'boolean'},
  indent: {type: 'boolean'},
  label: {type: 'string', multiple: true},
  'lazy-images': {type: 'boolean'},
  links: {type: 'boolean'},
  'max-size': {type: 'string'},
  'no-config': {type: 'boolean'},
  'no-gfm': {type: 'boolean'},
  output: {type: 'string', short: 'o'},
  permalinks: {type: 'boolean'},
  quiet: {type: 'boolean', short: 'q'},
  reporter: {type: 'string'},
  root: {type: 'string', multiple: true},
  standalone: {type: 'boolean'},
  to: {type: 'string'},
  version: {type: 'boolean', short: 'v'},
  warnings: {type: 'string'},
  watch: {type: 'boolean'},
  write: {type: 'boolean'}
} as const

export type Flags = ReturnType<typeof parseArgs<{options: typeof flags}>>['values']

export type Command = 'audit' | 'check' | 'convert' | 'format' | 'render'

/** What was asked for. It is plain data, so that it can be sent to a worker. */
export interface Request {
  command: Command
  paths: Array<string>
  flags: Flags
  /** The output of each source, by their full paths, once the jobs are planned. */
  pages?: Map<string, string>
}

const commandsByFlag: Partial<Record<keyof Flags, Array<Command>>> = {
  assets: ['render'],
  check: ['format'],
  fix: ['check', 'audit'],
  include: ['render', 'check', 'convert'],
  links: ['check'],
  output: ['render', 'convert'],
  reporter: ['check', 'audit', 'format'],
  root: ['check'],
  standalone: ['render'],
  to: ['convert'],
  warnings: ['render'],
  watch: ['render'],
  write: ['format']
}

const targets = ['kaku', 'markdown', 'gfm', 'text']

export function parseRequest(parameters: Array<string>): Request {
  const {values, positionals} = asUsage(() =>
    parseArgs({args: parameters, options: flags, allowPositionals: true})
  )
  const [first = '', ...rest] = positionals
  const named = ['audit', 'check', 'convert', 'format'].includes(first)
  const request: Request = {
    command: named ? (first as Command) : 'render',
    paths: named ? rest : positionals,
    flags: {...values}
  }

  if (!values.help && !values.version) checkRequest(request)
  return request
}

function checkRequest({command, paths, flags: given}: Request): void {
  // A list of changed files may be empty.
  const lacksPaths = paths.length === 0 && !given['ignore-unknown']
  const readsInput = lacksPaths || paths.includes('-')

  for (const [flag, commands] of Object.entries(commandsByFlag)) {
    refuse(
      flag in given && !commands.includes(command),
      `--${flag} does not go with ${command}, only with ${commands.join(' or ')}`
    )
  }

  refuse(given.write && given.check, 'give --write or --check, not both')
  refuse(given.config && given['no-config'], 'give --config or --no-config, not both')
  refuse(!/^(?:github|json)$/.test(given.reporter ?? 'json'), '--reporter takes json or github')
  refuse(given.reporter && command === 'format' && !given.check, '--reporter needs format --check')
  refuse(given.root && !given.links, '--root needs --links')
  refuse(given.write && readsInput, '--write needs files')
  refuse(given.fix && readsInput, '--fix needs files')
  refuse(
    given.assets && (!given.output || readsInput),
    '--assets needs a file or folder, and -o OUT'
  )
  refuse(
    given.include && command === 'convert' && given.to === 'kaku',
    '--include does not go with convert --to kaku'
  )
  refuse(given.output === '', '--output needs a path')
  refuse(given.watch && (!given.output || readsInput), '--watch needs a file or folder, and -o OUT')
  refuse(command === 'audit' && lacksPaths, 'audit needs a file or folder')
  refuse(
    command === 'convert' && !targets.includes(given.to ?? ''),
    'convert needs --to kaku, markdown, gfm or text'
  )
  refuse(!(megabytesOf(given) > 0), '--max-size takes a number of megabytes')
  refuse(
    given.label?.some((label) => !label.includes('=')),
    '--label takes NAME=TEXT'
  )
  refuse(
    (given['image-formats'] ?? given['image-sizes']) && !given['image-widths'],
    '--image-formats and --image-sizes need --image-widths'
  )
  asUsage(() => new TextDecoder(given.encoding))
}

/** The size of the largest document that is taken, with all that it includes. */
export function megabytesOf(given: Flags): number {
  return Number(given['max-size'] ?? 5)
}

/** Put the project's config in the flags, unless they say otherwise. Gives what the user should know about that. */
export function useFoundConfig({command, flags: given}: Request): string | undefined {
  if (given.config || given['no-config']) return undefined

  const found = findConfig('.')

  if (found?.isOwn) given.config = found.path
  else if (found)
    return `${relative('.', found.path)} is not run, as this kaku is not installed in its project; if you trust it, pass it with --config`
  else if (command === 'check' && statOf('kaku.config.js'))
    return 'kaku.config.js is not used; add "kaku": "./kaku.config.js" to package.json, or pass --config'

  return undefined
}

/** The options of the configuration file, with those of the flags over them. */
export async function loadOptions(given: Flags): Promise<Options> {
  const base = given.config ? await loadConfig(given.config) : {}
  const widths = given['image-widths']
  const labels = given.label?.map((label) => label.split(/=(.*)/s).slice(0, 2))
  const fromFlags: Options = {
    allowDangerousHtml: given['allow-dangerous-html'],
    allowDangerousProtocol: given['allow-dangerous-protocol'],
    classes: given.classes,
    dialect: given.dialect as Dialect | undefined,
    disable: joined(base.disable, given.disable),
    enable: joined(base.enable, given.enable),
    extras: given.extras,
    gfm: given['no-gfm'] ? false : given.gfm,
    headingIds: given['heading-ids'] as Options['headingIds'],
    ignoreWarnings: joined(base.ignoreWarnings, given['ignore-warnings']),
    indent: given.indent,
    labels: labels && withLabels(base.labels, Object.fromEntries(labels)),
    lazyImages: given['lazy-images'],
    permalinks: given.permalinks,
    tools: given.root && {root: given.root.map((root) => resolve(root))},
    warnings: given.warnings as Options['warnings'],
    responsiveImages:
      widths === undefined
        ? undefined
        : {
            widths: items(widths).map(Number),
            formats: items(given['image-formats'] ?? ''),
            sizes: given['image-sizes']
          }
  }
  const options = {
    ...base,
    ...Object.fromEntries(Object.entries(fromFlags).filter(([, value]) => value !== undefined))
  }

  asUsage(() => suiteOptions(options))
  for (const root of given.links ? [options.tools?.root ?? []].flat() : [])
    refuse(!statOf(root)?.isDirectory(), `the root ${root} is no folder`)

  const isLeaving = given.to === 'markdown' && given.config && !options.classes
  return isLeaving && (await readConfig(pathToFileURL(`${given.config}`).href)).styles
    ? (await import('../convert/styles.js')).withBlockClasses(options)
    : options
}

function loadConfig(path: string): Promise<Options> {
  return importConfig(pathToFileURL(path).href).catch((error) => {
    throw new UsageError(`cannot load ${path}: ${reasonOf(error)}`)
  })
}

/** The names of a flag that can be repeated, after those of the configuration file. */
function joined(base: Options['disable'], lists: Array<string> | undefined): Options['disable'] {
  return lists && [...(base ?? []), ...lists.flatMap(items)]
}

function items(list: string): Array<string> {
  return list.split(/[,\s]+/).filter(Boolean)
}

function refuse(condition: unknown, message: string): void {
  if (condition) throw new UsageError(message)
}

function asUsage<Result>(action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new UsageError(reasonOf(error).replace(/\. To specify a positional.*/s, ''))
  }
}

/** The labels of `--label`, over those of the configuration file. */
function withLabels(base: Options['labels'], given: Record<string, string>): Options['labels'] {
  return typeof base === 'function' ? (page) => ({...base(page), ...given}) : {...base, ...given}
}
