// GFM doubles micromark's time, since it tries each word as an email address and each line as a table.

type Construct = {name?: string | undefined}
type ByCode = Record<string, Array<Construct> | Construct | undefined>

/** By the name of a construct: what a text must hold for it to match. */
const signs: Readonly<Record<string, RegExp>> = {
  emailAutolink: /[\w+.-]@/,
  table: /[|:][ \t]*-|-[ \t]*[|:]/,
  wwwAutolink: /www\./i
}

/** micromark's extension for GFM, less the constructs that cannot match in a text. */
export function gfmFor<Extension extends Partial<Record<'flow' | 'text', ByCode | undefined>>>(
  text: string,
  gfm: Extension
): Extension {
  const unused = Object.keys(signs).filter((name) => !signs[name]?.test(text))
  return {...gfm, flow: without(gfm.flow, unused), text: without(gfm.text, unused)}
}

/** A character with no construct left gets no entry, since micromark would still stop at it. */
function without(byCode: ByCode | undefined, names: Array<string>): ByCode {
  return Object.fromEntries(
    Object.entries(byCode ?? {}).flatMap(([code, constructs = []]) => {
      const kept = [constructs].flat().filter(({name = ''}) => !names.includes(name))
      return kept.length > 0 ? [[code, kept]] : []
    })
  )
}
