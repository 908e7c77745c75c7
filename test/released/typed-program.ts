// A typed program that uses what the released manual names. `test/types.test.js` compiles it.
import astro, {type Options as AstroOptions, type KakuIntegration} from 'astro-kaku'
import render, {
  type ConvertOptions,
  check,
  convert,
  defineTag,
  format,
  h,
  type Options as MarkupOptions,
  type ResponsiveImages
} from 'kaku-markup'
import type {Root, RootContent} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type * as nodes from 'mdast-util-kaku'
import {kakuFromMarkdown, kakuToMarkdown, kakuValues} from 'mdast-util-kaku'
import {kakuHandlers, kakuSchema} from 'mdast-util-kaku-to-hast'
import {toHast} from 'mdast-util-to-hast'
import {toMarkdown} from 'mdast-util-to-markdown'
import {micromark} from 'micromark'
import type * as syntax from 'micromark-extension-kaku'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import rehypeSanitize from 'rehype-sanitize'
import remarkKaku, {type Options} from 'remark-kaku'
import {unified} from 'unified'

const badge = defineTag({
  value: {kind: 'string', required: true},
  keys: {tone: 'string', big: {kind: 'flag', aliases: ['b']}, text: 'markup', to: 'address'},
  block: false,
  node: 'kakuBadge',
  bare: (word, alone) => alone && word.length > 0,
  element(id, {tone, big, text, to}, {labels, typed}): syntax.Element {
    const markup: syntax.Markup | undefined = text
    // @ts-expect-error: markup is no string.
    text?.toUpperCase()
    return h(
      'a',
      {id: id.trim(), title: tone, hidden: big, href: to},
      markup,
      labels.aside,
      typed.value
    )
  }
})
const named: syntax.TagDeclaration = {value: 'markup', element: 'kbd'}
const dialect: syntax.Dialect = 'kaku'
const labels: syntax.Labels = {
  aside: '',
  details: '',
  taskOpen: '',
  taskOngoing: '',
  taskPaused: '',
  taskCompleted: ''
}
const options: Options = {
  dialect,
  disable: ['aside'],
  labels,
  tags: {badge, named},
  allowDangerousProtocol: true
}
const responsiveImages: ResponsiveImages = {widths: [1], formats: ['webp'], sizes: '1em'}
const all: MarkupOptions = {
  ...options,
  allowDangerousHtml: true,
  gfm: true,
  headingIds: 'original',
  permalinks: true,
  lazyImages: true,
  responsiveImages,
  remarkPlugins: [],
  rehypePlugins: []
}
const toKaku: ConvertOptions = {...all, to: 'kaku'}
const forAstro: AstroOptions = {...options, checkMdx: false}
const integration: KakuIntegration = astro(forAstro)
const tree: Root = fromMarkdown('', {
  extensions: [kaku(options)],
  mdastExtensions: [kakuFromMarkdown(options)]
})
const values: nodes.KakuValues | undefined = kakuValues(tree, options)
const state: syntax.TaskState = 'paused'
const mark: nodes.KakuMark = {name: 'link', attributes: {}, textless: true, part: true, marker: '+'}

export const content: Array<RootContent> = [
  {type: 'link', url: '', children: [], data: {kaku: mark}},
  {type: 'kakuVideo', url: '', attributes: {autoplay: true}, children: []},
  {type: 'kakuAudio', name: 'audio', url: '', children: []},
  {type: 'kakuQuote', long: true, children: [{type: 'kakuPart', key: 'author', children: []}]},
  {type: 'kakuDetails', children: [{type: 'kakuLabel', value: '', key: 'summary'}]},
  {type: 'kakuTag', name: 'badge', argument: '', children: []},
  {type: 'kakuFigure', children: [{type: 'kakuGroup', children: []}]},
  {type: 'kakuAside', long: true, children: []},
  {
    type: 'kakuDefinitionList',
    children: [
      {type: 'kakuDefinitionTerm', children: []},
      {type: 'kakuDefinitionDescription', children: []}
    ]
  },
  {type: 'kakuTaskList', children: [{type: 'kakuTask', state, children: []}]}
]

export const strings: Array<string | undefined> = [
  render('', all),
  format('', all),
  convert('', toKaku),
  convert('', {to: 'markdown'}),
  check('', all)[0]?.ruleId,
  micromark('', {extensions: [kaku()], htmlExtensions: [kakuHtml(options)]}),
  toMarkdown(tree, {extensions: [kakuToMarkdown(options)]}),
  toHast(tree, {handlers: kakuHandlers(options)}).type,
  values?.name,
  integration.name
]

unified().use(remarkKaku, options).use([integration.remarkPlugin]).use(rehypeSanitize, kakuSchema)
