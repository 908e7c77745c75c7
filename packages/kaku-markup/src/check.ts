import type {VFile} from 'vfile'
import type {Options} from './options.js'
import {readTree} from './tree.js'

/** Get the warnings for a document, as vfile messages. */
export function check(source: string, options?: Options | null): VFile['messages'] {
  return readTree(source, options ?? {}).file.messages
}
