import {dirname, resolve} from 'node:path'
import {type Anchors, anchorsIn} from '../../check/anchors.js'
import type {Neighbours} from '../../check/links.js'
import {kindOf, optionsFor} from '../../document/kinds.js'
import {readSource} from '../../node/read.js'
import {typeOnDisk} from '../../node/spelling.js'
import {type Flags, megabytesOf} from '../arguments.js'
import {readTreeOf} from './includes.js'
import type {Task} from './task.js'

/** For each run, the anchors of files by their full paths. A check changes no heading, so each file is read once. */
const anchorsByRun = new WeakMap<Flags, Map<string, Promise<Anchors | undefined>>>()

/** The files on disk around a task's page, for `--links`. */
export function neighboursOf(task: Task): Neighbours {
  const fullPathOf = (path: string): string => resolve(dirname(task.job.input), path)
  const knownAnchors = anchorsByRun.get(task.flags) ?? new Map()

  anchorsByRun.set(task.flags, knownAnchors)

  return {
    typeOf: (path, from = '.') => typeOnDisk(fullPathOf(path), fullPathOf(from)),
    async anchorsOf(path) {
      const input = fullPathOf(path)
      // Why a file cannot be read is for its own check to say.
      if (!knownAnchors.has(input))
        knownAnchors.set(
          input,
          readAnchors(input, task).catch(() => undefined)
        )
      return knownAnchors.get(input)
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
