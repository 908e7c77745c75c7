// What follows the parsing of a page, on both of Astro's Markdown processors.
import {existsSync, statSync} from 'node:fs'
import {basename, dirname, resolve} from 'node:path'
import {
  deliverWarnings,
  fileUseOf,
  formatWarnings,
  parseRelativeUrl,
  unpublishedReason
} from 'kaku-language'
import type {Root} from 'mdast'
import {kakuAddresses, kakuRole} from 'mdast-util-kaku'
import {expressionsIn} from 'mdast-util-kaku/mdx'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {takesMarks} from './component-marks.js'
import type {Site} from './site.js'

/** Make the relative URLs of a page's images, video and audio work in the built site. */
export function resolveFiles(tree: Root, file: VFile, {options, media}: Site): void {
  const page = resolve(file.path)
  const expressions = [...expressionsIn(tree).values()].flat().flatMap(({texts}) => texts)

  for (const {url, node, attribute, purpose, replace} of kakuAddresses(tree, options)) {
    const {path, fragment} = parseRelativeUrl(url) ?? {}
    if (!path || expressions.some((text) => url.includes(text))) continue

    const named = resolve(dirname(page), path)
    const {hName, hProperties} = (node.data ?? {}) as {
      hName?: string
      hProperties?: Record<string, unknown>
    }
    const warn = (ruleId: string, reason: string): unknown =>
      file.message(reason, {place: node.position, ruleId, source: 'kaku'})

    // To Vite, `a.png` names a package. Astro tries again with `./`, but only in Markdown files.
    if (purpose === 'image' && page.endsWith('.kaku') && !/^\.\.?\//.test(url) && isFile(named))
      replace(`./${url}`)
    if (purpose !== 'media' || !media) continue

    const use = fileUseOf(hName, attribute)
    const objection = media.objectionTo(named, use)

    // The emitted file has a hash in its name, which a download should not have.
    if (hProperties?.download === true && !objection) hProperties.download = basename(named)

    if (objection) warn('unpublished-file', unpublishedReason(url, objection))
    else if (isFile(named)) replace(media.add(named, use, page) + fragment)
    else warn('missing-file', `There is no file \`${url}\` beside this page, so none is emitted`)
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

/** Warn of each tag that is only a component, in a file where Astro runs none. */
function warnOfComponents(tree: Root, file: VFile, site: Site): void {
  const {settings} = site
  if (file.extname === '.mdx' || takesMarks(file.path, site)) return
  if (![...settings.tags.values()].some((tag) => tag.lacksElement)) return

  visit(tree, (node) => {
    const isTag = kakuRole(node) === 'tag' && 'name' in node
    const tag = isTag ? settings.tags.get(`${node.name}`) : undefined
    if (!tag?.lacksElement) return

    file.message(
      `\`${tag.name}\` is the component \`${tag.component}\`, and Astro runs no components in Markdown. Make this a \`.mdx\` or \`.kaku\` file, or give the tag an \`element\``,
      {place: node.position, ruleId: 'needs-component', source: 'kaku'}
    )
  })
}

/**
 * Put Kaku's warnings on a page in Astro's log, unless the `warnings` option says otherwise.
 *
 * @throws With `warnings: 'error'`, if there are any.
 */
export function logWarnings(tree: Root, file: VFile, site: Site): void {
  warnOfComponents(tree, file, site)

  const {logger, settings} = site
  // What `remark-kaku/mdx` would do is done here.
  const ignored = ['needs-mdx-plugin', ...(settings.ignoreWarnings ?? [])]
  const messages = file.messages
    .filter(({source, ruleId = ''}) => source === 'kaku' && !ignored.includes(ruleId))
    .sort((left, right) => Number(left.line) - Number(right.line))
  const page = {text: String(file), path: file.path}

  if (settings.warnings) deliverWarnings(settings.warnings, messages, page)
  else for (const line of formatWarnings(messages, page)) logger.warn(line)
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile()
}
