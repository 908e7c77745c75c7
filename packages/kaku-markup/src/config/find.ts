// The one search for a project's config: `"kaku": "./kaku.config.mjs"` in its `package.json`.
import {readFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {decodeJson} from '../files/decode.js'
import {reasonOf} from '../files/errors.js'
import {foldersUpFrom, statOf} from '../files/paths.js'

export interface FoundConfig {
  path: string
  /** The folder of the `package.json` that names it. */
  folder: string
}

/**
 * The config that the nearest `package.json` with that field names, in a folder or above it.
 *
 * @throws If a `package.json` on the way means to name one, and does not.
 */
export function findConfig(start: string): FoundConfig | undefined {
  for (const folder of foldersUpFrom(start)) {
    // A dependency's config is not the site's.
    if (/[/\\]node_modules(?:[/\\]|$)/.test(folder)) continue

    const named = fieldOf(folder, 'kaku')
    if (named === undefined) continue
    if (named && typeof named === 'string') return {path: resolve(folder, named), folder}

    throw new Error(
      `"kaku" in ${join(folder, 'package.json')} must be the path of a config, such as "./kaku.config.mjs"; put the options in that file`
    )
  }

  return undefined
}

/**
 * A field of the `package.json` in a folder, if it has one.
 *
 * @throws If the file is broken, and has the field's name in it.
 */
export function fieldOf(folder: string, field: string): unknown {
  const path = join(folder, 'package.json')
  if (!statOf(path)?.isFile()) return undefined

  const bytes = readFileSync(path)

  try {
    return decodeJson(bytes)[field]
  } catch (error) {
    // Look for the field's name in any encoding. UTF-16 has a zero byte beside each of its letters.
    if (!bytes.toString('latin1').replaceAll('\0', '').includes(`"${field}"`)) return undefined
    throw new Error(`cannot load ${path}: ${reasonOf(error)}`)
  }
}
