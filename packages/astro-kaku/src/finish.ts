import {existsSync, readFileSync, statSync} from 'node:fs'
import {dirname, relative, resolve} from 'node:path'
import {unescape as decode} from 'node:querystring'
import type {Properties} from 'hast'
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import type {Site} from './site.js'

/** What follows the reading of a page on every processor: its files are found, its warnings logged. */
export function finish(tree: Root, file: VFile, site: Site): void {
  if (file.path) findFiles(tree, resolve(file.path), site)

  const messages = file.messages.filter(({source}) => source === 'kaku')
  const skipped = messages.length > 0 ? linesBeforeBody(file) : 0

  for (const {line = 1, column, reason, ruleId} of messages) {
    site.logger.warn(
      `${relative('.', file.path ?? 'Markdown')}:${line + skipped}:${column} ${reason} (${ruleId})`
    )
  }
}

function findFiles(tree: Root, page: string, {media, logger}: Site): void {
  visit(tree, (node) => {
    const {hName, hProperties = {}} = (node.data ?? {}) as {
      hName?: string
      hProperties?: Properties
    }

    // To Vite, `a.png` is a package. Astro tries again with `./` only for Markdown.
    if (
      node.type === 'image' &&
      page.endsWith('.kaku') &&
      !/^\.\.?\//.test(node.url) &&
      fileAt(node.url, page)
    ) {
      node.url = `./${node.url}`
    }

    if (
      !media ||
      !node.type.startsWith('kaku') ||
      !/^(?:audio|source|track|video)$/.test(hName ?? '')
    )
      return

    for (const name of ['src', 'poster']) {
      const address = hProperties[name]
      if (typeof address !== 'string' || !isRelative(address)) continue

      const path = fileAt(address, page)
      if (path) hProperties[name] = media.add(path, page) + (/#.*/.exec(address)?.[0] ?? '')
      else
        logger.warn(
          `${relative('.', page)}: there is no file \`${address}\` beside it, so none is emitted`
        )
    }
  })
}

function isRelative(address: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]*:|[/#]|$)/i.test(address)
}

function fileAt(address: string, page: string): string | undefined {
  if (!isRelative(address)) return undefined
  const path = resolve(dirname(page), decode(address.replace(/[?#].*/, '')))
  return statSync(path, {throwIfNoEntry: false})?.isFile() ? path : undefined
}

/** For a collection, Astro passes the body without its front matter. */
function linesBeforeBody(file: VFile): number {
  if (!file.path || !existsSync(file.path)) return 0

  const whole = readFileSync(file.path, 'utf8')
  const given = String(file)
  const index = whole.lastIndexOf(given.trim())
  const lines = (text: string): number => text.split('\n').length

  return index < 0 ? 0 : lines(whole.slice(0, index)) - lines(given.slice(0, given.search(/\S/)))
}
