// What the URLs of a page mean among the other files of a build.
import {dirname, extname, join, relative, resolve} from 'node:path'
import {type FileUse, parseRelativeUrl, pathOfAddress, percentDecode} from 'kaku-language'
import {encodePath} from '../../html/addresses.js'
import {kindOf} from '../../parse/kinds.js'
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

/** Note the file at a URL, and where the page's output looks for it. */
export function noteAsset(address: string, use: FileUse, {job, flags, pages, outcome}: Task): void {
  const {path: name, isFromRoot} = pathOfAddress(address) ?? {}
  if (!name || job.input === '-' || !job.output) return

  const root = resolve(job.root ?? dirname(job.input))
  const source = resolve(isFromRoot ? root : dirname(job.input), name)
  const output = resolve(job.root ? (flags.output as string) : dirname(job.output))

  if (!pages.has(source))
    outcome.assets.push({
      name,
      use,
      source,
      target: join(output, relative(root, source)),
      root,
      output
    })
}
