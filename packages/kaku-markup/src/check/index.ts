import type {VFile} from 'vfile'
import {readTree} from '../document/tree.js'
import type {Options} from '../options.js'
import {reportTables} from '../render/unified/remark.js'

/**
 * Find the likely mistakes in a document.
 *
 * @param source Kaku, with or without front matter.
 * @param options As for `render`. Only the syntax of plugins is used.
 * @returns vfile messages, each with a place and a `ruleId`, and with `expected` if its fix is certain.
 * @throws {TypeError} If `source` is no string, or an option is not valid.
 * @throws {Error} If the document is nested too deep. The message names the limit.
 */
export function check(source: string, options?: Options | null): VFile['messages'] {
  const {tree, file} = readTree(source, options ?? {})

  // A site may well have GFM, unless we are told that it has not.
  if (options?.gfm === false) reportTables(tree, file)
  return file.messages
}
