// Records this checkout as a release: the code of its manual, and its documents with their pages and trees.
// Usage: node test/released/record.js NAME, as in `6-1a2b3c4`.
import {writeFileSync} from 'node:fs'
import {render} from 'kaku-markup'
import {normalize} from '../support/html.js'
import {htmlOfTree, parse, withoutPositions} from '../support/paths.js'
import {pages, snippetsOf} from '../support/snippets.js'

const manual = ['README.md', ...pages]
  .filter((page) => !page.startsWith('docs/maintainers/'))
  .flatMap(snippetsOf)
const code = manual.filter(({lang}) => ['js', 'ts', 'tsx', 'console'].includes(lang))
const examples = manual.filter(({lang}) => lang === 'kaku' || lang === 'mixed')

const documents = examples.flatMap(({value}) => [
  documentOf(value, {dialect: 'mixed'}),
  documentOf(value, {dialect: 'kaku'})
])

writeList('manual.json', code)
writeList(`documents/${process.argv[2]}.json`, documents)

/** One entry a line, so that a search finds it whole. */
function writeList(name, list) {
  const lines = list.map((entry) => JSON.stringify(entry))
  writeFileSync(new URL(name, import.meta.url), `[\n${lines.join(',\n')}\n]\n`)
}

function documentOf(source, options) {
  const html = render(source, options)
  const tree = withoutPositions(parse(source, options))
  // Front matter and GFM need other plugins, so without them the tree is of another page.
  const isSamePage = normalize(htmlOfTree(tree, options)) === normalize(html)

  return {source, options, html, tree: isSamePage ? tree : undefined}
}
