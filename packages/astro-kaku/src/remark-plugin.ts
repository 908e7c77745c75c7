import {existsSync, readFileSync} from 'node:fs'
import {relative, resolve} from 'node:path'
import type {Root} from 'mdast'
import remarkKaku, {type Options} from 'remark-kaku'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import type {Logger} from './host.js'

/** What an integration and its remark plugin share. */
export interface Log {
  logger: Logger
  /** The paths of the files that Kaku has read. */
  seen: Set<string>
}

type PluginOptions = Options & {log(): Log}

/** With the options beside the function, Astro's content cache sees when they change. */
export type RemarkPlugin = [typeof remarkAstroKaku, PluginOptions]

/** `remarkKaku`, with its warnings in Astro's log. */
export function remarkAstroKaku(
  this: Processor,
  {log, ...options}: PluginOptions
): Transformer<Root> {
  const transform = remarkKaku.call(this, options) as (tree: Root, file: VFile) => undefined

  return (tree, file) => {
    transform(tree, file)

    const {logger, seen} = log()
    const messages = file.messages.filter(({source}) => source === 'kaku')
    const skipped = messages.length > 0 ? linesBeforeBody(file) : 0

    if (file.path) seen.add(resolve(file.path))

    for (const {line = 1, column, reason, ruleId} of messages) {
      logger.warn(
        `${relative('.', file.path ?? 'Markdown')}:${line + skipped}:${column} ${reason} (${ruleId})`
      )
    }
  }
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
