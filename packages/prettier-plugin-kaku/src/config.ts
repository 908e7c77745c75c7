import {existsSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Options} from 'kaku-markup'
import {findConfig} from 'kaku-markup/disk'
import {importConfig, type Kind, optionsFor} from 'kaku-markup/editor'
import {type ParserOptions, resolveConfigFile} from 'prettier'

export async function optionsOf(
  kind: Kind,
  {kakuConfig, filepath}: ParserOptions
): Promise<Options> {
  // Prettier runs a project's own config and plugins, so this one needs no further trust.
  const path = kakuConfig
    ? await configPath(`${kakuConfig}`, filepath)
    : filepath && findConfig(dirname(filepath))?.path
  return optionsFor(kind, path ? await importConfig(pathToFileURL(`${path}`).href) : {})
}

/** A relative path is from the folder of Prettier's config. If it is not there, it came from the command line. */
async function configPath(path: string, page: string | undefined): Promise<string> {
  const prettierConfig = await resolveConfigFile(page)
  const beside = prettierConfig && resolve(dirname(prettierConfig), path)

  return beside && existsSync(beside) ? beside : path
}
