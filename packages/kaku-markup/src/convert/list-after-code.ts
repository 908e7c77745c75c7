// micromark takes indented code for a paragraph that a list must interrupt, which only `1.` may do.
// So it reads the last line here as text, where CommonMark and `render` start a list:
//
//       make
//
//   2. Next
import type {Construct, Extension} from 'micromark-util-types'

/** Never matches. It is tried before the constructs of lists, and tells them that nothing is open. */
const endCode: Construct = {
  tokenize(_effects, _ok, nok) {
    if (!this.interrupt) return nok

    const flow = this.events.findLast(([, {type}]) => type === 'chunkFlow')?.[1]._tokenizer
    if (flow?.currentConstruct?.name === 'codeIndented') this.interrupt = false
    return nok
  }
}

/** Lets any list start under indented code. */
export const listAfterCode: Extension = {
  document: Object.fromEntries([...'>*+-0123456789'].map((sign) => [sign.charCodeAt(0), endCode]))
}
