import {statSync} from 'node:fs'
import {isAbsolute, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Options} from 'kaku-markup'
import {importConfig, suiteOptions} from 'kaku-markup/editor'

// The settings that are options. Editors add others to our section, such as `trace`.
const optionNames = [
  'dialect',
  'disable',
  'labels',
  'tags',
  'extras',
  'allowDangerousProtocol',
  'gfm'
]

/**
 * Turn an editor's settings into options. It never throws: a broken config or setting is left out.
 *
 * @param settings The section `kaku`: options, and `config`, the path of a module with more.
 * @param root The folder that `config` is relative to.
 * @param report Called with a message for each thing that is wrong.
 * @returns The config's options, with the settings over them.
 */
export async function loadOptions(
  settings: unknown,
  root: string | undefined,
  report: (message: string) => void
): Promise<Options> {
  const {config, ...rest} = (settings ?? {}) as Record<string, unknown>
  const own: Options = Object.fromEntries(
    Object.entries(rest).filter(
      ([name, value]) => optionNames.includes(name) && value !== null && !isEmpty(value)
    )
  )
  let base: Options = {}

  try {
    if (config) base = await loadConfig(`${config}`, root)
  } catch (error) {
    report(`Kaku cannot load ${config}: ${reasonOf(error)}`)
    base = {}
  }

  try {
    suiteOptions({...base, ...own})
    return {...base, ...own}
  } catch (error) {
    report(`Kaku's settings are wrong: ${reasonOf(error)}`)
    return base
  }
}

function loadConfig(path: string, root: string | undefined): Promise<Options> {
  if (!root && !isAbsolute(path)) throw new Error('no folder is open, so its path must be absolute')

  const file = resolve(root ?? '', path)
  // Node keeps each module that it has loaded, by its address.
  return importConfig(`${pathToFileURL(file).href}?${statSync(file).mtimeMs}`)
}

/** Whether a setting is `[]` or `{}`. That is an editor's default, and must not override the config. */
function isEmpty(value: unknown): boolean {
  return typeof value === 'object' && Object.keys(value as object).length === 0
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
