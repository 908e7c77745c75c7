// GFM doubles micromark's time, since it tries each word as an email address and each line as a table.
import type {Data, Parser, Processor} from 'unified'

type Extension = NonNullable<Data['micromarkExtensions']>[number]

/** By the name of a construct: what a text must hold for it to match. */
const signs: Readonly<Record<string, RegExp>> = {
  emailAutolink: /[\w+.-]@/,
  table: /[|:][ \t]*-|-[ \t]*[|:]/,
  wwwAutolink: /www\./i
}

/** A plugin to use directly after remark-gfm. For each text, it leaves out the constructs that cannot match. */
export function skipUnusedGfm(this: Processor): undefined {
  const extensions = this.data('micromarkExtensions') as Array<Extension>
  const index = extensions.length - 1
  const gfm = extensions[index] as Extension
  const parser = this.parser as Parser

  this.parser = (text, file) => {
    const unused = Object.keys(signs).filter((name) => !signs[name]?.test(text))

    extensions[index] = {...gfm, flow: without(gfm.flow, unused), text: without(gfm.text, unused)}
    return parser(text, file)
  }
}

/** A character with no construct left gets no entry, since micromark would still stop at it. */
function without(byCode: Extension['text'], names: Array<string>): Extension['text'] {
  return Object.fromEntries(
    Object.entries(byCode ?? {}).flatMap(([code, constructs = []]) => {
      const kept = [constructs].flat().filter(({name = ''}) => !names.includes(name))
      return kept.length > 0 ? [[code, kept]] : []
    })
  )
}
