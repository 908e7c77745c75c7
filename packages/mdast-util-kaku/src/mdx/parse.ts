// JavaScript is parsed as MDX parses it. A page in the format `md` has no such parser of its own.
import {Parser} from 'acorn'
import jsx from 'acorn-jsx'
import type {RootContent} from 'mdast'
import {VFileMessage} from 'vfile-message'
import type {ParseCode} from './jsx.js'

const parser = Parser.extend(jsx())

export function parseModule(source: string): unknown {
  return parser.parse(source, {ecmaVersion: 'latest', sourceType: 'module', locations: true})
}

/** @throws A message at the expression's place, if it is none. */
export const parseCode: ParseCode = (source, {position}) => {
  const {line, column} = position?.start ?? {line: 1, column: 1}

  try {
    // The white space gives the nodes the places that they have in the page, for source maps.
    return parseModule(`${'\n'.repeat(line - 1)}${' '.repeat(column - 1)}(${source}\n)`)
  } catch (cause) {
    const reason = `\`{${source}}\` in this tag is no JavaScript expression; fix it, or write \`\\{\` for a brace`
    throw new VFileMessage(reason, {cause: cause as Error, place: position, source: 'kaku'})
  }
}

/** The node of some `import` and `export` statements, or none if there are none. */
export function esmNodes(statements: Array<string>): Array<RootContent> {
  const value = statements.join('\n')
  return value ? [{type: 'mdxjsEsm', value, data: {estree: parseModule(value)}} as never] : []
}
