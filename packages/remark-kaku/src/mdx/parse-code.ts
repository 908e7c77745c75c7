import type {ParseCode} from 'mdast-util-kaku/mdx'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {parseAgain} from '../parsing.js'

/** Have the host's own MDX parse an expression, so that it takes the same JavaScript as the rest of the page. */
export function codeParser(processor: Processor): ParseCode {
  return (source, node) => {
    try {
      const [expression] = parseAgain(processor, `{${source}}`).children
      return (expression?.data as {estree?: unknown} | undefined)?.estree ?? literalOf(source)
    } catch (cause) {
      const reason = `\`{${source}}\` in this tag is no JavaScript expression; fix it, or write \`\\{\` for a brace`
      return new VFile().fail(reason, {cause: cause as Error, place: node.position, source: 'kaku'})
    }
  }
}

/** A `.md` file has no expressions to parse, but a list of addresses is code there too. */
function literalOf(list: string): object {
  const elements = (JSON.parse(list) as Array<string>).map((value) => ({type: 'Literal', value}))
  return programOf({type: 'ExpressionStatement', expression: {type: 'ArrayExpression', elements}})
}

export function programOf(...body: Array<object>): object {
  return {type: 'Program', sourceType: 'module', body}
}
