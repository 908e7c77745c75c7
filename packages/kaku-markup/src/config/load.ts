import {decodeJson} from '../files/decode.js'
import {type Options, suiteOptions, withTools} from '../options.js'

/**
 * Load a config: a module whose default export is options, or a JSON file.
 *
 * @param url Its `file:` URL. Node loads a module once for each URL, so add a new query to load it again.
 * @throws If it fails, has no default export, or holds an option that is not valid.
 */
export async function importConfig(url: string): Promise<Options> {
  const given = /\.json(?:\?|$)/i.test(url)
    ? decodeJson(await (await load('node:fs/promises')).readFile(new URL(url)))
    : (await load(url)).default
  if (!given) throw new Error('it has no default export')

  const options = withTools<Options>(given)
  const roots = [options.tools?.root ?? []].flat()

  suiteOptions(options)
  if (roots.length === 0) return options

  const [{fileURLToPath}, {resolve}] = await Promise.all([load('node:url'), load('node:path')])
  return {...options, tools: {root: roots.map((root) => resolve(fileURLToPath(url), '..', root))}}
}

/** This file is also in bundles for browsers, which must not follow these imports. */
function load(specifier: string) {
  return import(/* @vite-ignore */ specifier)
}
