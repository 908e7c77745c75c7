// What the addresses of a page mean among the other files of a build.
import {dirname, extname, join, relative, resolve} from 'node:path'
import {kindOf} from '../../document/kinds.js'
import {decodePath, encodePath, relativeOf} from '../../page/addresses.js'
import type {Task} from './task.js'

/** For an address of a source file of the same build, that of its output. Others stay. */
export function pageAddress(address: string, {job, pages, outcome}: Task): string {
  const {path = '', typed = '', rest = ''} = relativeOf(address) ?? {}
  const source = kindOf(path) && resolve(dirname(job.input), path)
  const target = source && pages.get(source)

  if (source && !target) outcome.awaited.push(source)
  if (!target || !job.output) return address

  const from = dirname(job.output)
  const renamed = typed.replace(/\.[^./]+$/, extname(target))
  // As it was typed, where that still leads there.
  return (
    (resolve(from, decodePath(renamed)) === target ? renamed : encodePath(relative(from, target))) +
    rest
  )
}

/** Note the file at an address, and where the page's output looks for it. */
export function noteAsset(address: string, {job, flags, pages, outcome}: Task): void {
  const isRooted = /^\/(?!\/)/.test(address)
  const {path: name} = relativeOf(isRooted ? `.${address}` : address) ?? {}
  if (!name || !job.output) return

  const root = resolve(job.root ?? dirname(job.input))
  const source = resolve(isRooted ? root : dirname(job.input), name)
  const output = resolve(job.root ? (flags.output as string) : dirname(job.output))

  if (!pages.has(source))
    outcome.assets.push({name, source, target: join(output, relative(root, source)), root})
}
