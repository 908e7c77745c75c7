import Markdoc from '@markdoc/markdoc'
import {check, convert, format, render} from 'kaku-markup'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {micromark} from 'micromark'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import {visit} from 'unist-util-visit'
import {readyNames as enable} from '../support/constructs.js'
import {markdownIt, pipeline} from '../support/paths.js'

const withWarnings = markdownIt()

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
    run: (source) => render(source, {allowDangerousHtml: true, gfm: false}),
    ours: true
  },
  'render with GFM': {spelling: 'kaku', run: (source) => render(source, {gfm: true})},
  fromMarkdown: {spelling: 'markdown', run: (source) => fromMarkdown(source).type},
  check: {spelling: 'kaku', run: (source) => `${check(source).length}`},
  Markdoc: {
    spelling: 'markdown',
    run: (source) => `${Markdoc.validate(Markdoc.parse(source)).length}`
  },
  'format on Kaku': {spelling: 'kaku', run: (source) => format(source)},
  'format on Markdown': {spelling: 'markdown', run: (source) => format(source, {dialect: 'mixed'})},
  'convert to Markdown': {spelling: 'kaku', run: (source) => convert(source, {to: 'markdown'})},
  'convert to Kaku': {spelling: 'markdown', run: (source) => convert(source, {to: 'kaku'})},
  'render with extras': {spelling: 'kaku', run: (source) => render(source, {extras: true})},
  'remarkKaku with extras': {spelling: 'kaku', run: remark([remarkKaku, {extras: true}])},
  'markdown-it with warnings': {
    spelling: 'kaku',
    run: (source) => withWarnings.render(source, {kakuWarnings: []})
  },
  'render with ready-made tags': {spelling: 'kaku', run: (source) => render(source, {enable})},
  'remarkKaku with ready-made tags': {spelling: 'kaku', run: remark([remarkKaku, {enable}])},
  'remark-directive': {spelling: 'directive', run: remark(remarkDirective, directivesToElements)},
  'remark-gfm': {spelling: 'markdown', run: remark(remarkGfm)},
  micromark: {spelling: 'markdown', run: (source) => micromark(source, {allowDangerousHtml: true})}
}
