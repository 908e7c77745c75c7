// The one search for a project's config: `"kaku": "./kaku.config.js"` in its `package.json`.
import fs from 'node:fs'
import path, {dirname, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {projectAround} from 'kaku-language'
import {realPathOf} from './identity.js'
import {isInside} from './paths.js'

export interface FoundConfig {
  path: string
  /** Whether it lies in the project that has installed this program. A config is code, and any other may be a stranger's. */
  isOwn: boolean
}

/** The config that the nearest `package.json` with that field names, in a folder or above it. */
export function findConfig(start: string): FoundConfig | undefined {
  for (
    let folder = resolve(start), last = '';
    folder !== last;
    [last, folder] = [folder, dirname(folder)]
  ) {
    // What a dependency names is for its own authors.
    const named = /[/\\]node_modules(?:[/\\]|$)/.test(folder) ? undefined : fieldIn(folder)
    if (named === undefined) continue

    const project = realPathOf(projectAround(folder, {fs, path}) ?? folder)
    const config = resolve(folder, named)
    // With `npm link`, only the path by which the program was started is in the project. No stranger's
    // link in `node_modules` can pass for that.
    const started = process.argv[1]?.split(/[/\\]node_modules[/\\]/, 2)
    const places = [fileURLToPath(import.meta.url), ...(started?.[1] ? started.slice(0, 1) : [])]
    const isIn = (place: string): boolean => isInside(project, realPathOf(place))

    return {path: config, isOwn: isIn(config) && places.some(isIn)}
  }

  return undefined
}

function fieldIn(folder: string): string | undefined {
  try {
    const {kaku} = JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8').trimStart())
    return typeof kaku === 'string' && kaku ? kaku : undefined
  } catch {
    // A `package.json` that is missing or broken names none.
    return undefined
  }
}
