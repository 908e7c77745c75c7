// The page makes its HTML with `processorOf`, and shows the same steps as a program.
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'
import type {Content} from './messages.js'
import {optionsOf} from './options.js'

export type Step = [packageName: string, plugin: unknown, options?: object]

/** Raw HTML reaches rehype-stringify, which writes it as text unless it is allowed there too. */
export function stepsOf(content: Content, hasFrontMatter: boolean): Array<Step> {
  const keepHtml = {allowDangerousHtml: true}
  const frontMatter: Step = ['remark-frontmatter', remarkFrontmatter, ['yaml', 'toml']]

  return [
    ['remark-parse', remarkParse],
    ...(hasFrontMatter ? [frontMatter] : []),
    ['remark-gfm', remarkGfm],
    ['remark-kaku', remarkKaku, optionsOf(content)],
    ['remark-rehype', remarkRehype, keepHtml],
    ['rehype-stringify', rehypeStringify, content.switches.includes('html') ? keepHtml : undefined]
  ]
}

export function processorOf(steps: Array<Step>) {
  return unified().use(steps.map((step) => step.slice(1)) as PluggableList)
}

export function programOf(steps: Array<Step>, source: string): string {
  const names = steps.map(([name]) => name)
  const uses = steps.map(([name, , options]) => [variableOf(name), ...codeOf(options)].join(', '))

  return `// npm install unified ${names.join(' ')}
// Save this as page.mjs, and run: node page.mjs
import {unified} from 'unified'
${names.map((name) => `import ${variableOf(name)} from '${name}'`).join('\n')}

const processor = unified()
${uses.map((use) => `  .use(${use})`).join('\n')}

const source = \`${source.replace(/\\|`|\$(?={)/g, '\\$&')}\`

console.log(String(await processor.process(source)))
// Without remark, \`render\` from kaku-markup takes the options of \`remarkKaku\`.
`
}

/** `remark-gfm` gives `remarkGfm`. */
function variableOf(packageName: string): string {
  return packageName.replace(/-(.)/, (_, letter: string) => letter.toUpperCase())
}

function codeOf(options: object | undefined): Array<string> {
  if (!options) return []
  const unquoted = JSON.stringify(options).replace(/"(\w+)":/g, '$1: ')
  return [unquoted.replaceAll('"', "'").replaceAll(',', ', ')]
}
