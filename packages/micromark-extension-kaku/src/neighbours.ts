// What other extensions have added to a parser.
import type {Foreign} from 'kaku-language'
import type {Construct, ParseContext} from 'micromark-util-types'
import {dollarSign, leftCurlyBrace} from './codes.js'

/** The syntax of the host that hides Kaku's. */
export function foreignOf(parser: ParseContext): Foreign {
  const hasMaths = constructsOf(parser, 'text', dollarSign).length > 0

  return {
    // In MDX 2, that construct has no name.
    mdx: constructsOf(parser, 'flow', leftCurlyBrace).some(
      ({name}) =>
        name === 'mdxFlowExpression' ||
        (!name && parser.constructs.disable.null?.includes('htmlFlow'))
    ),
    // Whether one `$` opens a formula is an option of remark-math. Only trying it tells.
    dollars: [1, 2].find((size) => hasMaths && readsFormula(parser, '$'.repeat(size)))
  }
}

/** Whether another extension has a construct of this name for a character. */
export function hasConstruct(
  parser: ParseContext,
  type: 'flow' | 'text',
  code: number,
  name: string
): boolean {
  return constructsOf(parser, type, code).some((construct) => construct.name === name)
}

export function constructsOf(
  parser: ParseContext,
  type: 'flow' | 'text',
  code: number
): Array<Construct> {
  // micromark has made each entry a list.
  return (parser.constructs[type][code] as Array<Construct> | undefined) ?? []
}

function readsFormula(parser: ParseContext, fence: string): boolean {
  const events = parser.text().write([`${fence}a${fence}`, null])
  return events.some(([, {type}]) => (type as string) === 'mathText')
}
