// What follows the parsing of a page, on both of Astro's Markdown processors.
import {existsSync, readFileSync, statSync} from 'node:fs'
import {dirname, relative, resolve} from 'node:path'
import {parseRelativeUrl} from 'kaku-language'
import type {Root} from 'mdast'
import {kakuAddresses} from 'mdast-util-kaku'
import type {VFile} from 'vfile'
import type {Site} from './site.js'

/** Make the relative URLs of a page's images, video and audio work in the built site. */
export function resolveFiles(tree: Root, page: string, {options, media, logger}: Site): void {
  for (const {url, purpose, replace} of kakuAddresses(tree, options)) {
    const {path, fragment} = parseRelativeUrl(url) ?? {}
    if (!path) continue

    const file = resolve(dirname(page), path)

    if (purpose === 'image') {
      // To Vite, `a.png` names a package. Astro tries again with `./`, but only in Markdown files.
      if (page.endsWith('.kaku') && !/^\.\.?\//.test(url) && isFile(file)) replace(`./${url}`)
    } else if (purpose === 'media' && media) {
      const missing = `there is no file \`${url}\` beside it, so none is emitted`

      if (isFile(file)) replace(media.add(file, page) + fragment)
      else logger.warn(`${relative('.', page)}: ${missing}`)
    }
  }
}

/** Put Kaku's warnings on a page in Astro's log. */
export function logWarnings(file: VFile, {logger}: Site): void {
  const messages = file.messages.filter(({source}) => source === 'kaku')
  const skipped = messages.length > 0 ? linesBeforeBody(file) : 0
  const name = relative('.', file.path ?? 'Markdown')

  for (const {line = 1, column, reason, ruleId} of messages)
    logger.warn(`${name}:${line + skipped}:${column} ${reason} (${ruleId})`)
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile()
}

/** For an entry of a collection, Astro passes the body alone. This counts the lines that it cut off. */
function linesBeforeBody(file: VFile): number {
  if (!file.path || !existsSync(file.path)) return 0

  const whole = readFileSync(file.path, 'utf8')
  const body = String(file)
  const index = whole.lastIndexOf(body.trim())
  const lines = (text: string): number => text.split('\n').length

  return index < 0 ? 0 : lines(whole.slice(0, index)) - lines(body.slice(0, body.search(/\S/)))
}
