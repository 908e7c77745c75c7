// What follows the parsing of a page, on both of Astro's Markdown processors.
import {existsSync} from 'node:fs'
import {basename, dirname, resolve} from 'node:path'
import {
  deliverWarnings,
  formatWarnings,
  isHeeded,
  mediaToPublish,
  parseRelativeUrl,
  placeholders
} from 'kaku-language'
import type {Root} from 'mdast'
import {kakuAddresses} from 'mdast-util-kaku'
import {missingComponents, warnIn} from 'mdast-util-kaku/mdx'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {takesMarks} from './component-marks.js'
import {disk} from './media.js'
import type {Site} from './site.js'

/** Make the relative URLs of a page's images, video and audio work in the built site. */
export function resolveFiles(tree: Root, file: VFile, {options, media}: Site): void {
  const page = resolve(file.path)
  const folder = dirname(page)
  const isExpression = (url: string): boolean => file.extname === '.mdx' && placeholders.test(url)
  const addresses = kakuAddresses(tree, options).filter(({url}) => !isExpression(url))

  // To Vite, `a.png` names a package. Astro tries again with `./`, but only in Markdown files.
  for (const {url, purpose, replace} of page.endsWith('.kaku') ? addresses : []) {
    const path = purpose === 'image' && !/^\.\.?\//.test(url) && parseRelativeUrl(url)?.path
    if (path && existsSync(resolve(folder, path))) replace(`./${url}`)
  }

  if (!media) return

  const host = {disk, folder, site: media.root, warn: warnIn(file)}

  for (const {node, file: path, use, fragment, replace} of mediaToPublish(addresses, host)) {
    const {hProperties} = (node.data ?? {}) as {hProperties?: Record<string, unknown>}

    // The emitted file has a hash in its name, which a download should not have.
    if (hProperties?.download === true) hProperties.download = basename(path)
    replace(media.add(path, use, page) + fragment)
  }
}

/** Give images one string as their `class`. Astro writes an array with commas, or as a second attribute. */
export function joinImageClasses(tree: Root): void {
  visit(tree, 'image', ({data}) => {
    const {hProperties} = (data ?? {}) as {hProperties?: Record<string, unknown>}
    if (!data?.kaku || !hProperties?.className) return

    hProperties.class = [hProperties.className].flat().join(' ')
    delete hProperties.className
  })
}

/**
 * Put Kaku's warnings on a page in Astro's log, unless the `warnings` option says otherwise.
 *
 * @throws For a component that cannot run, and with `warnings: 'error'` for any warning.
 */
export function logWarnings(tree: Root, file: VFile, site: Site): void {
  const {logger, settings} = site
  const runsComponents = file.extname === '.mdx' || takesMarks(file.path, site)

  for (const {reason, ...about} of runsComponents ? [] : missingComponents(tree, settings))
    file.message(reason, about)

  // The integration does the work of `remark-kaku/mdx` itself.
  const messages = file.messages
    .filter((one) => one.source === 'kaku' && one.ruleId !== 'needs-mdx-plugin')
    .filter((one) => isHeeded(one, settings))
    .sort((left, right) => Number(left.line) - Number(right.line))
  const page = {text: String(file), path: file.path}

  // With no component, the page would have a made-up element such as `<tabs>`.
  const faults = messages.filter(({ruleId}) => ruleId === 'needs-component')

  if (faults.length > 0) throw new Error(formatWarnings(faults, page).join('\n'))
  if (settings.warnings) deliverWarnings(settings.warnings, messages, page)
  else for (const line of formatWarnings(messages, page)) logger.warn(line)
}
