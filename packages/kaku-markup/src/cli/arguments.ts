import {resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseArgs} from 'node:util'
import type {Dialect} from 'kaku-language'
import {importConfig} from '../config/load.js'
import {reasonOf} from '../files/errors.js'
import {isStream, statOf} from '../files/paths.js'
import {type Options, suiteOptions} from '../options.js'

/** The command was typed wrongly. It exits with 2. */
export class UsageError extends Error {}

/** Beside what `parseArgs` takes: the commands that a flag goes with, if not all, and another flag that it needs. */
type Rule = {type: string; commands?: ReadonlyArray<Command>; needs?: keyof Flags}

const flags = {
  'allow-dangerous-html': {type: 'boolean'},
  'allow-dangerous-protocol': {type: 'boolean'},
  assets: {type: 'boolean', commands: ['render']},
  check: {type: 'boolean', commands: ['format']},
  classes: {type: 'boolean'},
  config: {type: 'string'},
  dialect: {type: 'string'},
  disable: {type: 'string', multiple: true},
  enable: {type: 'string', multiple: true},
  encoding: {type: 'string'},
  extras: {type: 'boolean'},
  fix: {type: 'boolean', commands: ['check', 'audit']},
  gfm: {type: 'boolean'},
  'heading-ids': {type: 'string'},
  help: {type: 'boolean', short: 'h'},
  'ignore-links': {type: 'string', multiple: true, needs: 'links'},
  'ignore-unknown': {type: 'boolean'},
  'ignore-warnings': {type: 'string', multiple: true},
  'image-formats': {type: 'string', needs: 'image-widths'},
  'image-sizes': {type: 'string', needs: 'image-widths'},
  'image-widths': {type: 'string'},
  include: {type: 'boolean', commands: ['render', 'check', 'convert']},
  'include-from': {type: 'string', multiple: true, needs: 'include'},
  indent: {type: 'boolean'},
  label: {type: 'string', multiple: true},
  'lazy-images': {type: 'boolean'},
  links: {type: 'boolean', commands: ['check']},
  'max-size': {type: 'string'},
  'no-assets': {type: 'boolean', commands: ['render']},
  'no-config': {type: 'boolean'},
  'no-gfm': {type: 'boolean'},
  'no-heading-ids': {type: 'boolean'},
  'no-indent': {type: 'boolean'},
  'no-styles': {type: 'boolean', needs: 'standalone'},
  output: {type: 'string', short: 'o', commands: ['render', 'convert']},
  permalinks: {type: 'boolean'},
  quiet: {type: 'boolean', short: 'q'},
  reporter: {type: 'string', commands: ['check', 'audit', 'format']},
  root: {type: 'string', multiple: true, commands: ['check'], needs: 'links'},
  standalone: {type: 'boolean', commands: ['render']},
  to: {type: 'string', commands: ['convert']},
  version: {type: 'boolean', short: 'v'},
  warnings: {type: 'string', commands: ['render']},
  watch: {type: 'boolean', commands: ['render']},
  write: {type: 'boolean', commands: ['format']}
} as const

export type Flags = ReturnType<typeof parseArgs<{options: typeof flags}>>['values']

export type Command = 'audit' | 'check' | 'convert' | 'format' | 'render'

/** What was asked for. It is plain data, so that it can be sent to a worker. */
export interface Request {
  command: Command
  paths: Array<string>
  flags: Flags
  /** Whether the config is that of the files' project, and not one that the flags have chosen. */
  findsConfig?: boolean
  /** Maps the full path of each source to that of its output file, once the jobs are planned. */
  pages?: Map<string, string>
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
  const hasFilesAndOutput = given.output && !readsInput

  for (const flag of Object.keys(given) as Array<keyof Flags>) {
    const {commands, needs}: Rule = flags[flag]

    if (commands && !commands.includes(command))
      throw new UsageError(
        `--${flag} does not go with ${command}, only with ${commands.join(' or ')}`
      )
    refuse(needs && !(needs in given), `--${flag} needs --${needs}`)
  }

  refuse(given.write && given.check, 'give --write or --check, not both')
  refuse(given.config && given['no-config'], 'give --config or --no-config, not both')
  refuse(!['github', 'json'].includes(given.reporter ?? 'json'), '--reporter takes json or github')
  refuse(given.reporter && command === 'format' && !given.check, '--reporter needs format --check')
  refuse(given.write && readsInput, '--write needs files')
  refuse(given.fix && readsInput, '--fix needs files')
  refuse(given.assets && given['no-assets'], 'give --assets or --no-assets, not both')
  refuse(given.assets && !hasFilesAndOutput, '--assets needs a file or folder, and -o OUT')
  refuse(given.watch && !hasFilesAndOutput, '--watch needs a file or folder, and -o OUT')
  refuse(given.include && given.to === 'kaku', '--include does not go with convert --to kaku')
  refuse(given.output === '', '--output needs a path')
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
  asUsage(() => new TextDecoder(given.encoding))
}

/** The size of the largest document that is taken, with all that it includes. */
export function megabytesOf(given: Flags): number {
  return Number(given['max-size'] ?? 5)
}

/** Whether the files that pages name are copied. Beside `-o /dev/stdout` there is no place for them. */
export function copiesAssets({output, to, 'no-assets': isOff}: Flags): boolean {
  return !!output && !to && !isOff && !isStream(output)
}

/** The options of the configuration file, with those of the flags over them. */
export async function loadOptions({command, flags: given}: Request): Promise<Options> {
  const base = given.config ? await loadConfig(given.config) : {}
  // With no option, `check --links` accepts the ids of every common generator.
  const defaultIds = command === 'render' ? (base.headingIds ?? true) : undefined
  const headingIds = (given['heading-ids'] as Options['headingIds']) ?? defaultIds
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
    headingIds: given['no-heading-ids'] ? false : headingIds,
    ignoreLinks: given['ignore-links']?.concat(base.ignoreLinks ?? []),
    ignoreWarnings: joined(base.ignoreWarnings, given['ignore-warnings']),
    indent: given['no-indent'] ? false : given.indent,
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

  const isStyled = 'styles' in options && options.styles
  return given.to === 'markdown' && isStyled && !options.classes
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

export function refuse(condition: unknown, message: string): void {
  if (condition) throw new UsageError(message)
}

export function asUsage<Result>(action: () => Result): Result {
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
