// What the command takes from the project around its files.
import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join, relative} from 'node:path'
import {projectAround} from 'kaku-language'
import {type FoundConfig, findConfig} from '../config/find.js'
import {isOwnConfig} from '../config/trust.js'
import {disk, foldersUpFrom, isInside, realPathOf, statOf} from '../files/paths.js'
import {kindOf} from '../parse/kinds.js'
import {asUsage, type Request, refuse} from './arguments.js'

/**
 * Put the config of the files' project in the flags, unless they say otherwise. Files in no project get that of the current folder.
 *
 * @returns What the user should know about that.
 * @throws If there is a config that cannot be used, since other options would give other pages.
 */
export async function useFoundConfig(request: Request): Promise<string | undefined> {
  const {paths, flags} = request
  if (flags.config || flags['no-config']) return undefined

  const folders = new Set(paths.length > 0 ? paths.flatMap(folderOf) : ['.'])
  const configs = asUsage(() =>
    [...folders].flatMap((at) => findConfig(realPathOf(at)) ?? findConfig('.') ?? [])
  )
  const [found] = configs
  const other = configs.find(({path}) => path !== found?.path)

  request.findsConfig = true

  if (!found) {
    const unnamed = ['mjs', 'js', 'json'].map((type) => `kaku.config.${type}`).find(statOf)
    return (
      unnamed &&
      `${unnamed} is not used; add "kaku": "./${unnamed}" to package.json, or pass --config`
    )
  }

  refuse(
    other,
    `these files have two configs, ${nameOf(found)} and ${nameOf(other ?? found)}; run kaku for each project, or pass --config or --no-config`
  )
  refuse(
    !(await isOwnConfig(found)),
    `${nameOf(found)} is not run, as this kaku is not installed in its project; pass it with --config if you trust it, or pass --no-config`
  )
  flags.config = found.path
  return undefined

  function folderOf(path: string): Array<string> {
    const stats = statOf(path)

    if (path !== '-' && stats?.isDirectory()) return [path]
    return flags['ignore-unknown'] && !(stats && kindOf(path)) ? [] : [dirname(path)]
  }
}

/** The line for a project that has Prettier and not our plugin. */
export function prettierRemark(): string | undefined {
  const project = projectAround(process.cwd(), disk) ?? process.cwd()
  const folders = foldersUpFrom('.').filter((folder) => isInside(project, folder))
  const textsOf = (name: RegExp): Array<string> =>
    folders
      .flatMap((folder) =>
        readdirSync(folder).flatMap((one) => (name.test(one) ? join(folder, one) : []))
      )
      .flatMap((path) => (statOf(path)?.isFile() ? readFileSync(path, 'utf8') : []))
  const manifests = textsOf(/^package\.json$/)
  const configs = textsOf(/^(?:\.prettierrc|prettier\.config\.)/)
  const hasPrettier = configs.length > 0 || manifests.some((text) => /"prettier"\s*:/.test(text))
  const hasPlugin = [...manifests, ...configs].some((text) => text.includes('prettier-plugin-kaku'))
  const skipsMarkdown = textsOf(/^\.prettierignore$/).some((text) =>
    /^(?:\*\*\/)?\*\.md\s*$/m.test(text)
  )

  return hasPrettier && !hasPlugin && !skipsMarkdown
    ? 'this project has Prettier, which turns `+` lists into `-` and joins the lines of long forms; add prettier-plugin-kaku, or put *.md in .prettierignore'
    : undefined
}

function nameOf({path}: FoundConfig): string {
  return relative('.', path)
}
