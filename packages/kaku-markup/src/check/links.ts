// Relative links that lead nowhere. The caller looks at the files, as an editor has unsaved ones.
import {kindOfAddress, parseRelativeUrl, pathOfAddress, percentDecode} from 'kaku-language'
import type {Root} from 'mdast'
import {kakuAddresses} from 'mdast-util-kaku'
import type {VFile} from 'vfile'
import {anchorOf} from '../html/addresses.js'
import {hasHeadingIds} from '../html/headings.js'
import {otherFootnoteId} from '../html/other-ids.js'
import type {Options} from '../options.js'
import {fileOf} from '../parse/origin.js'
import {type Anchors, anchorsIn} from './anchors.js'

/** The files around a page. Each path is full, or is relative to the page's folder, with `/`. */
export interface Neighbours {
  /** @param from The folder from which its letter case counts, if not the page's. */
  typeOf(path: string, from?: string): 'file' | 'folder' | undefined
  /** The path is empty for the page itself. Nothing if the file is no page, or cannot be read. */
  anchorsOf(path: string): Promise<Anchors | undefined>
}

const sourceTypes = ['kaku', 'md', 'markdown', 'mdx']
/** The other files of which site generators make a page. */
const templateTypes =
  'html htm astro vue svelte jsx tsx js mjs ts njk liquid hbs ejs pug webc 11ty.js erb php mdoc svx rst adoc org qmd ipynb'.split(
    ' '
  )
/** The names that stand for their folder, as in `tea/index.md`, or Next.js' `tea/page.tsx`. */
const indexNames = ['index', '_index', 'README', 'page', '+page']

/** Add a `missing-file` or `missing-anchor` warning to `file` for each relative URL that leads nowhere. */
export async function checkLinks(
  tree: Root,
  file: VFile,
  options: Options,
  neighbours: Neighbours
): Promise<void> {
  let own: Anchors | undefined

  for (const {url, node, attribute, purpose} of kakuAddresses(tree, options)) {
    const fault =
      (attribute || purpose === 'link') &&
      (await linkFault(url, purpose === 'link', options, {...neighbours, anchorsOf}))
    if (!fault) continue

    const {reason, ruleId} = fault
    const message = file.message(reason, {place: node.position, ruleId, source: 'kaku'})
    message.file = fileOf(node) ?? file.path
  }

  async function anchorsOf(path: string): Promise<Anchors | undefined> {
    if (path) return neighbours.anchorsOf(path)

    own ??= anchorsIn(tree, options)
    return own
  }
}

/** Why one URL leads nowhere. Nothing if it is fine, or is neither relative nor under `tools.root`. */
export async function linkFault(
  url: string,
  isLink: boolean,
  options: Options,
  neighbours: Neighbours
): Promise<{ruleId: string; reason: string} | undefined> {
  const ignored = [options.ignoreLinks ?? []].flat()
  if (ignored.some((pattern) => matches(url, pattern))) return undefined

  if (kindOfAddress(url) === 'nothing') {
    const reason = `\`${url}\` names no file on the web; write its path from this page, with \`/\` between folders`
    return {ruleId: 'missing-file', reason}
  }

  const roots = kindOfAddress(url) === 'route' ? [options.tools?.root ?? []].flat() : []
  const path = roots[0] ? pathOfAddress(url)?.path.slice(1) : parseRelativeUrl(url)?.path
  if (path === undefined) return undefined

  const anchor = anchorOf(url)
  const inRoots = roots.map((root) => routeTarget(root, path, isLink, neighbours.typeOf))
  const target = roots[0]
    ? inRoots.find(Boolean)
    : path && (targetOf(path, isLink, neighbours.typeOf) ?? fromOwnFolder(path))

  if (target === undefined) {
    const reason = `There is no file \`${path}\`; fix the URL and its letter case, or add the file`
    return {ruleId: 'missing-file', reason}
  }

  if (!anchor || (!hasHeadingIds(options) && otherFootnoteId.test(anchor))) return undefined
  if ((await neighbours.anchorsOf(target))?.has(anchor) !== false) return undefined

  const page = target ? `\`${path}\`` : 'this page'
  return {ruleId: 'missing-anchor', reason: `There is no heading or id \`#${anchor}\` in ${page}`}

  /** A site with a `root` may serve `a.md` as `/a/`. From there, `../b/` is the page `b.md` beside it. */
  function fromOwnFolder(typed: string): string | undefined {
    const isPage = isLink && options.tools?.root && /^(?:\.\.\/)+[^.]+$/.test(typed)
    return isPage ? targetOf(typed.slice('../'.length), true, neighbours.typeOf) : undefined
  }
}

/** Whether a URL fits a pattern of `ignoreLinks`, as it is or without its query, fragment and last slash. */
function matches(url: string, pattern: string): boolean {
  const source = pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')
  const expression = new RegExp(`^${source}$`, 's')
  const path = url.replace(/[?#].*/s, '').replace(/\/$/, '')

  return [url, path, `${path}/`].some(
    (form) => expression.test(form) || expression.test(percentDecode(form))
  )
}

/** The same as `targetOf`, for `/a` in one root. A web server shows no folder, so that needs an index. */
function routeTarget(
  root: string,
  path: string,
  isLink: boolean,
  typeOf: Neighbours['typeOf']
): string | undefined {
  const fileAt = (named: string): 'file' | undefined =>
    typeOf(named, root) === 'file' ? 'file' : undefined
  return targetOf(root + path, isLink, fileAt)
}

/**
 * The path of the file that a path in a URL means, if there is one. A link may also name a folder,
 * or a page by what it becomes: `b.html`, `b` and `b/` can mean `b.md`, `b/index.md` or `b.astro`.
 */
export function targetOf(
  path: string,
  isLink: boolean,
  typeOf: Neighbours['typeOf']
): string | undefined {
  const type = typeOf(path)
  if (type === 'file') return path
  if (!isLink) return undefined

  const stem = path.replace(/(?:\.html|(?<!\/)\/+)$/i, '')
  const names = [stem, ...indexNames.map((name) => `${stem}/${name}`)]

  for (const extension of [...sourceTypes, ...templateTypes]) {
    const page = names.find((name) => typeOf(`${name}.${extension}`) === 'file')
    if (page !== undefined) return `${page}.${extension}`
  }

  return type && path
}
