import type {ParseCode} from 'mdast-util-kaku/mdx'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {parseAgain} from '../parsing.js'

/** Have the host's own MDX parse an expression, so that it takes the same JavaScript as the rest of the page. */
export function codeParser(processor: Processor): ParseCode {
  return (source, {position}) => {
    try {
      const [expression] = parseAgain(processor, `{${source}}`).children
      const {estree} = (expression as {data: {estree: object}}).data

      moveTo(estree, position?.start ?? {line: 1, column: 1}, new Set())
      return estree
    } catch (cause) {
      const reason = `\`{${source}}\` in this tag is no JavaScript expression; fix it, or write \`\\{\` for a brace`
      return new VFile().fail(reason, {cause: cause as Error, place: position, source: 'kaku'})
    }
  }
}

/** Give the points in a tree of ESTree the places that they have in the page, for source maps. */
function moveTo(node: unknown, start: {line: number; column: number}, seen: Set<unknown>): void {
  if (!node || typeof node !== 'object' || seen.has(node)) return

  const point = node as {line?: number; column: number}

  seen.add(node)
  if (point.line === 1) point.column += start.column - 1
  if (point.line) point.line += start.line - 1
  else for (const field of Object.values(node)) moveTo(field, start, seen)
}
