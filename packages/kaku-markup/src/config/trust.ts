// A config is code. It runs unasked only in the project that has installed this program, as any other may be a stranger's.
import {readFileSync} from 'node:fs'
import Module from 'node:module'
import {delimiter, dirname, join, posix, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {decode} from '../files/decode.js'
import {foldersUpFrom, isInside, realPathOf, statOf} from '../files/paths.js'
import {type FoundConfig, fieldOf} from './find.js'

/** What Yarn's Plug'n'Play adds to `node:module`. */
interface YarnModule {
  findPnpApi?(path: string): {resolveRequest(request: 'pnpapi', issuer: null): string} | null
}

/** Whether a config and this program are in one package, or in one workspace that has that package as a member. */
export async function isOwnConfig({path, folder}: FoundConfig): Promise<boolean> {
  const places = placesOfProgram().map(realPathOf)
  let project = realPathOf(folder)

  for (const above of foldersUpFrom(project)) {
    if (above !== project && !(await hasMember(above, project))) continue
    project = above

    const holdsProgram = places.some((place) => isInside(above, place))
    if (holdsProgram && isInside(project, realPathOf(path))) return true
  }

  return false
}

/** Where this program is installed. Only how it was started counts: a stranger's clone can hold a link to it. */
function placesOfProgram(): Array<string> {
  const self = fileURLToPath(import.meta.url)
  // Yarn keeps packages in its cache, and their map in the project.
  const yarnMap = (Module as YarnModule).findPnpApi?.(self)?.resolveRequest('pnpapi', null)
  // After `npm link`, the program is started by a path in the project. pnpm's global store has it set NODE_PATH.
  const startedWith = [process.argv[1] ?? '', ...(process.env.NODE_PATH ?? '').split(delimiter)]
  const projects = startedWith.flatMap(
    (path) => /^(.+?)[/\\]node_modules[/\\]/.exec(path)?.[1] ?? []
  )

  return [self, ...projects, ...(yarnMap ? [dirname(yarnMap)] : [])]
}

async function hasMember(workspace: string, folder: string): Promise<boolean> {
  const patterns = await memberPatterns(workspace)
  if (!Array.isArray(patterns)) return false

  const {glob} = await import('tinyglobby')
  const manifests = await glob(
    patterns.map((pattern) => posix.join(pattern.replace(/^(!?)\.\//, '$1'), 'package.json')),
    {cwd: workspace, ignore: ['**/node_modules/**'], expandDirectories: false}
  )

  return manifests.some((manifest) => resolve(workspace, dirname(manifest)) === folder)
}

/** The list of a workspace's members, such as `['packages/*', '!packages/old']`, in the form of pnpm, npm or Yarn. */
async function memberPatterns(folder: string): Promise<unknown> {
  const pnpm = join(folder, 'pnpm-workspace.yaml')
  const settings = statOf(pnpm)
    ? (await import('yaml')).default.parse(decode(readFileSync(pnpm)))
    : fieldOf(folder, 'workspaces')

  return settings?.packages ?? settings
}
