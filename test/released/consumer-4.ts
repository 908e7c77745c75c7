// A program written against what the fourth release added. It must compile for good, so only ever add to it.
import astroKaku from 'astro-kaku'
import * as astroTags from 'astro-kaku/tags'
import * as language from 'kaku-language'
import {check, render} from 'kaku-markup'
import {typeOnDisk} from 'kaku-markup/disk'
import {mayHoldInclude, withIncludeTag} from 'kaku-markup/editor'
import {kbd} from 'kaku-markup/tags'
import {youtube} from 'markdown-it-kaku/tags'
import type {Root} from 'mdast'
import * as mdx from 'mdast-util-kaku/mdx'
import {kakuEmbedSchema} from 'mdast-util-kaku-to-hast'
import {isCut, keyOf, readingOf} from 'micromark-extension-kaku'
import remarkKaku, {type KakuQuote} from 'remark-kaku'
import remarkKakuLite from 'remark-kaku/lite'
import remarkKakuMdx, {defineTag, h, type Options as MdxOptions} from 'remark-kaku/mdx'
import {note, tip} from 'remark-kaku/tags'
import {unified} from 'unified'

const box = defineTag({
  description: 'A box.',
  value: {kind: 'markup', description: 'Its text.'},
  keys: {
    tone: {kind: 'string', oneOf: ['info', 'danger'], default: 'info'},
    year: {kind: 'string', validate: (value: string) => (value ? undefined : 'empty')}
  },
  bare: (word, alone, typed) => alone || word === typed,
  component: 'Box',
  element(text, {tone}, {classes, labels}) {
    const known: 'danger' | 'info' = tone
    return h('div', {className: classes ? known : undefined}, labels.note, text)
  }
})
const options: language.Options = {
  enable: ['note', 'youtube'],
  warnings: 'error',
  ignoreWarnings: ['missing-alt'],
  labels: {note: 'Remarque'},
  tags: {box, key: kbd, clip: youtube, hint: {...tip, description: 'A hint.'}, call: astroTags.tel}
}
const mdxOptions: MdxOptions = {...options, importMedia: true}
const settings: language.Settings = language.checkedSettings(options)
const placed: Array<language.PlacedWarning> = [{reason: 'a', ruleId: 'b', line: 1, column: 1}]
const kind: language.AddressKind = language.kindOfAddress('a.md')
const reading = language.readTag(language.outline('(kbd: a)', settings), 0, {
  depth: 0,
  inLink: false,
  startsLine: true
})
const early: language.EarlyEnd | undefined = reading && language.earlyEndOf(reading, settings)
const tree: Root = {type: 'root', children: [] as Array<KakuQuote>}

export const strings: Array<string | undefined> = [
  render('', options),
  check('', options)[0]?.expected?.[0],
  kind,
  early?.warning.expected,
  language.formatWarnings(placed, {text: '', path: 'a.md'})[0],
  language.deliverWarnings('log', placed, {text: ''}, 'kaku: '),
  language.pathOfAddress('/a')?.path,
  language.withDefaultLabels(undefined).aside,
  language.excerptWhere('', language.sectionsOf(''), () => true)?.text,
  language.outlineOfPlainTag('(kbd: a)', 0, language.settingsWithEnabled(options))?.source,
  reading?.syntax && language.propsOf(reading.syntax, settings)[0]?.name,
  language.optionNames[0],
  kakuEmbedSchema.tagNames?.[0],
  astroKaku({...options, components: {Box: './Box.astro'}}).name
]

export const answers: Array<boolean> = [
  language.looksLikeKaku(''),
  language.mayDifferFromMarkdown('', settings),
  language.mayLookLikeKaku(''),
  language.mayOpenLongForm(''),
  language.mayWarn('', settings),
  language.mayDefine(''),
  language.endsClosed('', () => 0),
  language.isExpression('{a}', {mdx: true}),
  language.findOpeners('', settings).length > 0
]

export const others = [
  mdx.expressionsIn(tree),
  mdx.codeValue,
  mdx.componentsToJsx,
  mdx.expressionsFromMarkdown,
  mdx.toJsx,
  mdx.withExpressions,
  isCut,
  keyOf,
  readingOf,
  mayHoldInclude,
  withIncludeTag,
  typeOnDisk
]

unified().use(remarkKaku, options)
unified().use(remarkKakuMdx, mdxOptions)
unified().use(remarkKakuLite, {tags: {note}})
