import {type Options, suiteOptions} from '../options.js'

/**
 * Load a config: a module whose default export is options.
 *
 * @param url Its `file:` URL. Node loads a module once for each URL, so add a new query to load it again.
 * @throws If the module fails, has no default export, or holds an option that is not valid.
 */
export async function importConfig(url: string): Promise<Options> {
  const module: {default?: Options} = await import(/* @vite-ignore */ url)
  if (!module.default) throw new Error('it has no default export')

  suiteOptions(module.default)
  return module.default
}
