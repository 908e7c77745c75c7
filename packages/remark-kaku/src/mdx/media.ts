// `(video: ./a.mp4)` becomes `import _kakuMedia0 from './a.mp4'` and `<video src={_kakuMedia0}>`.
import {type Options, parseRelativeUrl} from 'kaku-language'
import type {Nodes, Root, RootContent} from 'mdast'
import {kakuAddresses} from 'mdast-util-kaku'
import {type Code, toJsx} from 'mdast-util-kaku/mdx'
import {programOf} from './parse-code.js'

/** Have the bundler emit the media and the downloads that lie beside the page. */
export function importMedia(tree: Root, options: Options): void {
  const names = new Map<string, string>()
  const codeByNode = new Map<Nodes, Record<string, Code>>()

  for (const {url, node, attribute, purpose} of kakuAddresses(tree, options)) {
    const {path, fragment = ''} = parseRelativeUrl(url) ?? {}
    if (purpose !== 'media' || !path || !attribute) continue

    // To a bundler, `a.mp4` names a package.
    const request = /^\.\.?\//.test(path) ? path : `./${path}`
    const name = names.get(request) ?? `_kakuMedia${names.size}`

    names.set(request, name)
    codeByNode.set(node, {...codeByNode.get(node), [attribute]: urlOf(name, fragment)})
  }

  for (const [node, code] of codeByNode) toJsx(node, code)
  for (const [request, name] of names) tree.children.push(importOf(name, request))
}

/** A bundler gives a URL, or for an image, as Next.js does, an object with `src`. */
function urlOf(name: string, fragment: string): Code {
  const imported = {type: 'Identifier', name}
  const property = {type: 'Identifier', name: 'src'}
  const src = {
    type: 'MemberExpression',
    object: imported,
    property,
    computed: false,
    optional: false
  }
  const url = {type: 'LogicalExpression', operator: '??', left: src, right: imported}
  const expression = {
    type: 'BinaryExpression',
    operator: '+',
    left: url,
    right: {type: 'Literal', value: fragment}
  }

  return {
    type: 'mdxJsxAttributeValueExpression',
    value: `(${name}.src ?? ${name}) + ${JSON.stringify(fragment)}`,
    data: {estree: programOf({type: 'ExpressionStatement', expression})}
  }
}

function importOf(name: string, request: string): RootContent {
  const estree = programOf({
    type: 'ImportDeclaration',
    specifiers: [{type: 'ImportDefaultSpecifier', local: {type: 'Identifier', name}}],
    source: {type: 'Literal', value: request},
    attributes: []
  })

  return {
    type: 'mdxjsEsm',
    value: `import ${name} from ${JSON.stringify(request)}`,
    data: {estree}
  } as never
}
