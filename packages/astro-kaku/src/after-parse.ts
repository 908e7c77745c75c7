// What follows the parsing of a page, on both of Astro's Markdown processors.
import {existsSync, statSync} from 'node:fs'
import {basename, dirname, relative, resolve} from 'node:path'
import {deliverWarnings, formatWarnings, parseRelativeUrl} from 'kaku-language'
import type {Root} from 'mdast'
import {kakuAddresses} from 'mdast-util-kaku'
import type {VFile} from 'vfile'
import type {Site} from './site.js'

/** Make the relative URLs of a page's images, video and audio work in the built site. */
export function resolveFiles(tree: Root, page: string, {options, media, logger}: Site): void {
  for (const {url, node, purpose, replace} of kakuAddresses(tree, options)) {
    const {path, fragment} = parseRelativeUrl(url) ?? {}
    if (!path) continue

    const file = resolve(dirname(page), path)

    if (purpose === 'image') {
      // To Vite, `a.png` names a package. Astro tries again with `./`, but only in Markdown files.
      if (page.endsWith('.kaku') && !/^\.\.?\//.test(url) && isFile(file)) replace(`./${url}`)
    } else if (purpose === 'media' && media) {
      const {hProperties} = (node.data ?? {}) as {hProperties?: Record<string, unknown>}
      const missing = `there is no file \`${url}\` beside it, so none is emitted`

      // The emitted file has a hash in its name, which a download should not have.
      if (hProperties?.download === true) hProperties.download = basename(file)
      if (isFile(file)) replace(media.add(file, page) + fragment)
      else logger.warn(`${relative('.', page)}: ${missing}`)
    }
  }
}

/**
 * Put Kaku's warnings on a page in Astro's log, unless the `warnings` option says otherwise.
 *
 * @throws With `warnings: 'error'`, if there are any.
 */
export function logWarnings(file: VFile, {logger, settings}: Site): void {
  const messages = file.messages.filter(({source}) => source === 'kaku')
  const page = {text: String(file), path: file.path}

  if (settings.warnings) deliverWarnings(settings.warnings, messages, page)
  else for (const line of formatWarnings(messages, page)) logger.warn(line)
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile()
}
