import {dirname, resolve} from 'node:path'
import {type Anchors, anchorsIn} from '../../check/anchors.js'
import type {Neighbours} from '../../check/links.js'
import {readSource} from '../../files/read.js'
import {type Listings, typeOnDisk} from '../../files/spelling.js'
import {kindOf, optionsFor} from '../../parse/kinds.js'
import {type Flags, megabytesOf} from '../arguments.js'
import {readTreeOf} from './includes.js'
import type {Task} from './task.js'

interface Known {
  /** By the full path of their file. */
  anchors: Map<string, Promise<Anchors | undefined>>
  listings: Listings
}

/** The anchors and folder listings that a run has read. `check` changes neither, so each is read once. */
const knownByRun = new WeakMap<Flags, Known>()

/** The files on disk around a task's page, for `--links`. */
export function neighboursOf(task: Task): Neighbours {
  const fullPathOf = (path: string): string => resolve(dirname(task.job.input), path)
  const {anchors, listings}: Known = knownByRun.get(task.flags) ?? {
    anchors: new Map(),
    listings: new Map()
  }

  knownByRun.set(task.flags, {anchors, listings})

  return {
    typeOf: (path, from = '.') => typeOnDisk(fullPathOf(path), fullPathOf(from), listings),
    anchorsOf(path) {
      const input = fullPathOf(path)
      // Ignore a linked file that cannot be read. It gets its error when it is checked itself.
      const found = anchors.get(input) ?? readAnchors(input, task).catch(() => undefined)

      anchors.set(input, found)
      return found
    }
  }
}

async function readAnchors(input: string, task: Task): Promise<Anchors | undefined> {
  const kind = kindOf(input)
  if (!kind) return undefined

  const source = await readSource(input, megabytesOf(task.flags), task.flags.encoding)
  const options = await optionsFor(kind, task.given)
  return anchorsIn(readTreeOf({...task, source, options}, input).tree, options)
}
