import {gfmFor} from 'kaku-language'
import type {Parser, Processor} from 'unified'

/** A plugin to use directly after remark-gfm. For each text, it leaves out the constructs that cannot match. */
export function skipUnusedGfm(this: Processor): undefined {
  const extensions = this.data('micromarkExtensions') ?? []
  const index = extensions.length - 1
  const gfm = extensions[index] ?? {}
  const parser = this.parser as Parser

  this.parser = (text, file) => {
    extensions[index] = gfmFor(text, gfm)
    return parser(text, file)
  }
}
