// A program written against what the third release added. It must compile for good, so only ever add to it.
import astroKaku from 'astro-kaku'
import * as language from 'kaku-language'
import {render} from 'kaku-markup'
import * as editor from 'kaku-markup/editor'
import {type KakuAddress, type KakuRole, kakuAddresses, kakuRole} from 'mdast-util-kaku'
import remarkKaku, {separateWords} from 'remark-kaku'
import {unified} from 'unified'

const labels = ({lang, path}: language.PageFacts) => ({aside: lang ?? path ?? ''})
const options: language.Options = {classes: true, extras: true, labels}
const settings = language.resolveSettings(language.optionsForPage(options, {lang: 'fr'}))
const {tree} = editor.readTree('', options)
const addresses: Array<KakuAddress> = kakuAddresses(tree, options)
const role: KakuRole | undefined = kakuRole(tree)
const sections: Array<language.Section> = language.sectionsOf('', () => true)
const excerpt: language.Excerpt = language.excerptOf('', sections)
const url: language.RelativeUrl | undefined = language.parseRelativeUrl('a.md')
const part: language.EntryPart | undefined = language.readEntryPart(
  language.outline('? a', settings),
  false
)
const type: language.ConstructType = language.constructTypes[0] ?? 'kakuAside'
const segments: Array<language.Segment<language.ParagraphPart>> = language.splitParagraph(
  [{role: 'block'}],
  () => false
)
const anchors: editor.Anchors = editor.anchorsIn(tree, options)
const neighbours: editor.Neighbours = {typeOf: () => 'file', anchorsOf: async () => anchors}

const tracks = language.defineTag({
  value: 'addresses',
  keys: {open: {kind: 'string', when: /true/}},
  element: (list, {open}) => language.h('p', {title: open}, list.join(' '))
})

export const strings: Array<string | undefined> = [
  render('', {...options, tags: {tracks}}),
  addresses[0]?.url,
  role,
  excerpt.text,
  url?.typedPath,
  part?.type,
  segments[0]?.type,
  language.describeConstruct(type, settings).tagName,
  language.joinAddresses(language.addressesOf('a, b')),
  language.findAddresses('a, b')[0]?.text,
  language.labelsOf(labels, language.factsOf({value: ''})).aside,
  language.percentDecode(language.printable(language.namePattern)),
  language.warningsInProse('', settings)[0]?.ruleId,
  language.withLineEndings('p', ['a'], language.isBlockElement, () => '\n')[0],
  editor.anchorOf('#a'),
  editor.targetOf('a', true, neighbours.typeOf),
  (await editor.linkFault('a', true, await editor.importConfig('a'), neighbours))?.reason,
  editor.readExcerpt('', options, () => true)?.file.path,
  astroKaku({...options, styles: true, checkMdx: false}).name
]

export const others = [language.continuesEntry('', false, settings), editor.typedPathOf]

unified()
  .use(remarkKaku, options)
  .use(() => separateWords)
