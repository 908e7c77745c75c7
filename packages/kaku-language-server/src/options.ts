import {existsSync} from 'node:fs'
import {isAbsolute, resolve} from 'node:path'
import {optionNames} from 'kaku-language'
import type {Options} from 'kaku-markup'
import {reasonOf} from 'kaku-markup/disk'
import {suiteOptions} from 'kaku-markup/editor'
import {loadConfig} from './config.js'
import {guardTags} from './guard.js'

/** The settings that are options. Editors add others to our section, such as `trace`. */
export const settingNames: Array<string> = [
  ...optionNames.filter((name) => name !== 'tools'),
  'gfm',
  'ignoreLinks'
]

/**
 * Turn an editor's settings into options. It never throws: a broken config or setting is left out.
 * Each call runs the config again.
 *
 * @param settings The section `kaku`: options, `root` as in `tools`, and `config`, the path of a file with more.
 * @param root The folder that `config` is relative to. Of several, the first that has the file.
 * @param report Called with a message for each thing that is wrong.
 * @param onFile Called with the path of the config and of each file that it imports, to watch them.
 * @returns The config's options, with the settings over them.
 */
export async function loadOptions(
  settings: unknown,
  root: Array<string | undefined> | string | undefined,
  report: (message: string) => void,
  onFile: (path: string) => void = () => undefined
): Promise<Options> {
  const {config, root: linkRoots, ...rest} = (settings ?? {}) as Record<string, unknown>
  const given = Object.entries(rest).filter(
    ([name, value]) => settingNames.includes(name) && isSet(value)
  )
  const own: Options = Object.fromEntries(given)
  const [folder = ''] = [root].flat()
  let base: Options = {}

  if (linkRoots && isSet(linkRoots))
    own.tools = {root: [linkRoots].flat().map((path) => resolve(folder, `${path}`))}

  try {
    if (config) base = await loadConfig(configPath(`${config}`, [root].flat()), onFile)
  } catch (error) {
    report(`Kaku cannot load ${config}: ${reasonOf(error)}`)
  }

  try {
    suiteOptions({...base, ...own})
    return guardTags({...base, ...own})
  } catch (error) {
    report(`Kaku's settings are wrong: ${reasonOf(error)}`)
    return guardTags(base)
  }
}

function configPath(path: string, roots: Array<string | undefined>): string {
  const paths = isAbsolute(path)
    ? [path]
    : roots.flatMap((root) => (root ? resolve(root, path) : []))

  if (!paths[0]) throw new Error('no folder is open, so its path must be absolute')
  return paths.find(existsSync) ?? paths[0]
}

/** `null`, `[]` and `{}` are an editor's defaults, and must not override the config. */
function isSet(value: unknown): boolean {
  return typeof value !== 'object' || Object.keys(value ?? {}).length > 0
}
