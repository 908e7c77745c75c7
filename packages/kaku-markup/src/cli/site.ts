// What the addresses of a page mean among the other files of a build.
import {copyFileSync, mkdirSync, realpathSync} from 'node:fs'
import {dirname, extname, join, relative, resolve} from 'node:path'
import {decodePath, encodePath, relativeOf} from '../address.js'
import {kindOf} from '../kinds.js'
import {isInside} from '../paths.js'
import {reasonOf} from './errors.js'
import {statOf} from './plan.js'
import type {Task} from './task.js'

/** For an address of a source file of the same build, that of its output. Others stay. */
export function pageAddress(address: string, {job, pages, outcome}: Task): string {
  const {path = '', typed = '', rest = ''} = relativeOf(address) ?? {}
  const source = kindOf(path) && resolve(dirname(job.input), path)
  const target = source && pages.get(source)

  // It may yet be written.
  if (source && !target) outcome.uses.push(source)
  if (!target || !job.output) return address

  const from = dirname(job.output)
  const renamed = typed.replace(/\.[^./]+$/, extname(target))
  // As it was typed, where that still leads there.
  return (
    (resolve(from, decodePath(renamed)) === target ? renamed : encodePath(relative(from, target))) +
    rest
  )
}

/** Copy the file at an address to where the page's output looks for it, if it is in the folder of the build. */
export function copyAsset(address: string, {job, name, flags, pages, outcome}: Task): void {
  const isRooted = /^\/(?!\/)/.test(address)
  const {path} = relativeOf(isRooted ? `.${address}` : address) ?? {}
  if (!path || !job.output) return

  const root = resolve(job.root ?? dirname(job.input))
  const source = resolve(isRooted ? root : dirname(job.input), path)
  if (pages.has(source) || outcome.uses.includes(source)) return

  outcome.uses.push(source)
  if (!statOf(source)?.isFile()) return

  const target = join(
    resolve(job.root ? (flags.output as string) : dirname(job.output)),
    relative(root, source)
  )

  if (!isInside(root, source) || !isInside(realpathSync(root), realpathSync(source))) {
    if (!flags.quiet)
      outcome.error += `kaku: ${name}: ${path} is not copied, as it is outside ${relative('.', root) || 'the folder'}\n`
  } else if (![...pages.values()].includes(target) && statOf(target)?.ino !== statOf(source)?.ino) {
    try {
      mkdirSync(dirname(target), {recursive: true})
      copyFileSync(source, target)
    } catch (error) {
      outcome.error += `kaku: ${name}: cannot copy ${path}: ${reasonOf(error)}\n`
      outcome.failed = true
    }
  }
}
