import {format, render} from 'kaku-markup'
import {micromark} from 'micromark'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {pipeline} from '../support/paths.js'

const parser = unified().use(remarkParse).freeze()

function remark(...plugins) {
  const processor = pipeline(plugins)
  return (source) => String(processor.processSync(source))
}

function directivesToElements() {
  return (tree) => {
    visit(tree, 'textDirective', (node) => {
      node.data = {hName: node.name, hProperties: node.attributes}
    })
  }
}

/** Each with the spelling it reads. The first is the measure, and the HTML of ours must equal its. */
export const contenders = {
  remark: {spelling: 'markdown', run: remark()},
  'remarkKaku on Markdown': {spelling: 'markdown', run: remark(remarkKaku), ours: true},
  'remarkKaku on Kaku': {spelling: 'kaku', run: remark(remarkKaku), ours: true},
  'render on Kaku': {
    spelling: 'kaku',
    run: (source) => render(source, {allowDangerousHtml: true}),
    ours: true
  },
  'render with GFM': {spelling: 'kaku', run: (source) => render(source, {gfm: true})},
  'remark, parsing alone': {spelling: 'markdown', run: (source) => parser.parse(source).type},
  'format on Kaku': {spelling: 'kaku', run: (source) => format(source)},
  'format on Markdown': {spelling: 'markdown', run: (source) => format(source, {dialect: 'mixed'})},
  'remark-directive': {spelling: 'directive', run: remark(remarkDirective, directivesToElements)},
  'remark-gfm': {spelling: 'markdown', run: remark(remarkGfm)},
  micromark: {spelling: 'markdown', run: (source) => micromark(source, {allowDangerousHtml: true})}
}
