// What the addresses of a page mean among the other files of a build.
import {dirname, extname, join, relative, resolve} from 'node:path'
import {type FileUse, parseRelativeUrl, pathOfAddress, percentDecode} from 'kaku-language'
import {kindOf} from '../../document/kinds.js'
import {anchorOf, encodePath} from '../../page/addresses.js'
import {createHeadings, headingsIn} from '../../page/headings.js'
import {type PageWarning, placeOf} from '../../page/hooks.js'
import type {Task} from './task.js'

/** Point a link to another source of the build at that source's output: `b.md#a` gives `b.html#a`. */
export function pageAddress(address: string, {job, pages, outcome}: Task): string {
  const {path = '', typedPath = '', query = '', fragment = ''} = parseRelativeUrl(address) ?? {}
  const source = kindOf(path) && resolve(dirname(job.input), path)
  const target = source && pages.get(source)

  if (source && !target) outcome.awaited.push(source)
  if (!target || !job.output) return address

  const from = dirname(job.output)
  const renamed = typedPath.replace(/\.[^./]+$/, extname(target))
  // Keep the path as it was typed, with its `./` and its encoding, if it still leads there.
  const leadsThere = resolve(from, percentDecode(renamed)) === target
  return (leadsThere ? renamed : encodePath(relative(from, target))) + query + fragment
}

/** The same for the path of an include, which may start at the root of the folder that is converted. */
export function includedAddress(address: string, task: Task): string {
  const {path = '', isFromRoot} = pathOfAddress(address) ?? {}
  const target = isFromRoot && task.pages.get(resolve(task.job.root ?? '.', path))

  return target
    ? address.replace(/\.[^./?#]+(?=[?#]|$)/, extname(target))
    : pageAddress(address, task)
}

/**
 * The warning for a page that is built without heading ids, if one of its `links` needs them.
 *
 * @param links Its addresses that lead to a place in itself, or in another page of the build.
 */
export function missingIdsWarning(
  links: Array<string>,
  html: string,
  task: Task
): PageWarning | undefined {
  const nameHeading = createHeadings({}, false)
  const ids = new Set(headingsIn(html).map((content) => nameHeading(content).id))
  // Look for the links as they were typed. One from an included file is not found in this text.
  const typed = links.flatMap(
    (link) => [link, percentDecode(link)].find((form) => task.source.text.includes(form)) ?? []
  )
  const link = typed.find((address) => {
    const anchor = anchorOf(address)
    if (address.startsWith('#')) return ids.has(anchor) && !html.includes(` id="${anchor}"`)
    // In another page, only a footnote or raw HTML can have the id.
    return anchor && !anchor.startsWith('user-content-') && !task.options.allowDangerousHtml
  })
  const reason = `The link \`${link}\` needs ids on headings; pass \`--heading-ids github\``

  return link
    ? {ruleId: 'missing-heading-ids', reason, ...placeOf(link, task.source.text)}
    : undefined
}

/** Note the file at an address, and where the page's output looks for it. */
export function noteAsset(address: string, use: FileUse, {job, flags, pages, outcome}: Task): void {
  const {path: name, isFromRoot} = pathOfAddress(address) ?? {}
  if (!name || !job.output) return

  const root = resolve(job.root ?? dirname(job.input))
  const source = resolve(isFromRoot ? root : dirname(job.input), name)
  const output = resolve(job.root ? (flags.output as string) : dirname(job.output))

  if (!pages.has(source))
    outcome.assets.push({name, use, source, target: join(output, relative(root, source)), root})
}
