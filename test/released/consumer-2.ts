// A program written against what the second release added. It must compile for good, so only ever add to it.
import * as language from 'kaku-language'
import {convert} from 'kaku-markup'
import docusaurus, {type DocusaurusKaku} from 'kaku-markup/docusaurus'
import {type Kind, kindOf, optionsFor, readTree, suiteOptions, toText} from 'kaku-markup/editor'
import remarkKakuInclude, {type IncludeOptions} from 'kaku-markup/include'
import MarkdownIt from 'markdown-it'
import markdownItKaku, {gfmStrikethrough, type KakuWarning} from 'markdown-it-kaku'
import {holdsKaku, type KakuElement, kakuElements} from 'mdast-util-kaku'
import {kakuFromMarkdownWith} from 'mdast-util-kaku/lite'
import {kakuWith} from 'micromark-extension-kaku/lite'
import prettierPlugin from 'prettier-plugin-kaku'
import remarkKakuLite from 'remark-kaku/lite'
import {unified} from 'unified'

const options: language.Options = {extras: true, labels: {aside: 'A'}}
const settings: language.Settings = language.resolveSettings(options, {own: 'boolean'})
const place: language.Place = {depth: 0, inLink: false, startsLine: true}
const text: language.Outline = language.outline('(link: /a)', settings, {mdx: true, dollars: 1})
const reading: language.Reading | undefined = language.readTag(text, 0, place)
const entry: language.Entry | undefined = language.readEntry(text)
const form: language.LongForm | undefined = language.openLongForm(text, 0)
const kind: Kind = kindOf('a.md') ?? 'kaku'
const {tree, file} = readTree('', await optionsFor(kind, options), {path: 'a.md'})
const element: KakuElement | undefined = kakuElements(options).kakuAside?.(tree)
const limits: IncludeOptions = {root: '.', maxSize: 1, encoding: 'utf-8'}
const site: DocusaurusKaku = docusaurus(options)
const env: {kakuWarnings: Array<KakuWarning>} = {kakuWarnings: []}

export const strings: Array<string | undefined> = [
  new MarkdownIt().use(markdownItKaku, options).use(gfmStrikethrough).render('', env),
  env.kakuWarnings[0]?.ruleId,
  convert('', {to: 'text', onWarning: ({line}) => line}),
  toText(tree),
  file.messages[0]?.reason,
  suiteOptions({gfm: true}).dialect ?? undefined,
  element?.root.tagName,
  settings.labels.aside,
  language.safeAddress('', settings),
  language.escapeValue(text, ['text']),
  language.describeAside(settings.labels).tagName,
  language.describeTask('open', settings.labels).tagName,
  reading?.syntax && language.describeTag(reading.syntax, settings).root.tagName,
  reading && language.warningsOf(reading, settings)[0]?.ruleId,
  language.tagAround(text, 1)?.tag.name,
  prettierPlugin.languages?.[0]?.name
]

export const others = [
  kakuWith(language.settingsOf(options)),
  kakuFromMarkdownWith(settings),
  holdsKaku(tree) &&
    language.mayHoldKaku('', settings) &&
    language.hasBlockInElement(['<b>', true]),
  entry?.colon.toFixed(),
  form && language.readBodyLine(form, text, false).closes
]

unified().use(remarkKakuLite, options).use(remarkKakuInclude, limits).use(site.remarkPlugin)
