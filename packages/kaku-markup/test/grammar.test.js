import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {createHighlighter} from 'shiki'
import {expect, test} from 'vitest'
import {root} from '../../../test/support/command.js'

const require = createRequire(import.meta.url)
const grammar = require('kaku-markup/kaku.tmLanguage.json')
const highlighter = await createHighlighter({langs: [grammar], themes: ['nord']})
const sample = readFileSync(join(root, 'examples/sample/tea.kaku'), 'utf8')

/** The scopes at the first character of `text`, innermost last. */
function scopesAt(source, text) {
  let left = source.indexOf(text)

  for (const line of highlighter.codeToTokensBase(source, {
    lang: 'kaku',
    theme: 'nord',
    includeExplanation: true
  })) {
    for (const {content, scopes} of line.flatMap((token) => token.explanation ?? [])) {
      left -= content.length
      if (left < 0) return scopes.map(({scopeName}) => scopeName).join(' ')
    }

    left--
  }

  return undefined
}

test.each([
  ['A pot', 'markup.heading'],
  ['cool water', 'markup.bold'],
  ['a little', 'markup.italic'],
  ['ten~', 'markup.strikethrough'],
  ['3 pots', /^text.kaku$/],
  ['link: https://en', 'entity.name.tag'],
  ['https://en', 'markup.underline.link'],
  ['text: leaves', 'entity.other.attribute-name'],
  ['Green hills', 'string.unquoted'],
  ['grow', /meta.tag.image.*markup.italic/],
  ['+ Boil', 'punctuation.definition.list'],
  ['70 °C', 'markup.inline.raw'],
  ['Warm the', 'markup.quote.aside'],
  ['author:', 'entity.other.attribute-name'],
  ['Hōjicha', 'entity.name.type.term'],
  ['summary:', 'entity.other.attribute-name'],
  ['autoplay', /meta.tag.details.long.*constant.language.flag/],
  ['----', /^text.kaku meta.separator.kaku$/],
  ['[@]', 'constant.language.task'],
  ['Braces', 'markup.quote.aside']
])('in the sample page, %j', (text, scope) => {
  expect(scopesAt(sample, text)).toMatch(scope)
})

test.each([
  ['(link: /a_(b) text: c (d) here) after', 'here', 'meta.value'],
  ['(link: /a_(b) text: c (d) here) after', 'after', /^text.kaku$/],
  ['(link: /a text: `)` \\) here)', 'here', 'meta.value'],
  ['(link: /a text: b (title: c))', 'title', /meta.value.kaku$/],
  ['(image: a alt: b author: c)', 'author', /string.unquoted.kaku$/],
  ['(video: a.mp4 loop muted captions: a.vtt, b.vtt)', 'loop', 'constant.language.flag'],
  ['(audio: a.mp3 caption: b fallback: a.ogg)', 'fallback', 'entity.other.attribute-name'],
  ['(details: summary: a open: true\nb\n)', 'open', 'entity.other.attribute-name'],
  ['(details: Shop open: at nine)', 'open', /^(?!.*attribute-name)/],
  ['? Puer\n? Sencha :\n  Steam', 'Puer', 'entity.name.type.term'],
  ['? Puer\n? Sencha :\n  Steam', 'Sencha', 'entity.name.type.term'],
  ['(tip: title: A\nb\n\nhere\n)', 'here', 'meta.tag.callout.long'],
  ['(gallery:\n(image: a alt: b)\nfigcaption: c)', 'alt', /gallery.long.*meta.tag.image/],
  ...['note', 'tip', 'important', 'warning', 'caution', 'youtube', 'vimeo', 'abbr'].map((name) => [
    `(${name}: a title: b)`,
    'title',
    'entity.other.attribute-name'
  ]),
  ...['file', 'email', 'tel', 'kbd'].map((name) => [`(${name}: a)`, name, 'entity.name.tag']),
  ['? a : b\n? : more', ': more', 'punctuation.separator'],
  ['`(link: /a)`', 'link', /^text.kaku markup.inline.raw.kaku$/],
  ['```\n(link: /a)\n```', 'link', /^text.kaku markup.raw.block.kaku$/],
  // Shiki does not pass empty lines to a grammar.
  ['(link: /a\n \nafter', 'after', /^text.kaku$/],
  ['(link: /a\n\n# after', 'after', /^text.kaku markup.heading/],
  ['(quote:\na (b)\n\nhere\nauthor: c)\nafter', 'here', 'meta.tag.quote.long'],
  ['(quote:\na (b)\n\nhere\nauthor: c)\nafter', 'after', /^text.kaku$/]
])('in %j, %j', (source, text, scope) => {
  expect(scopesAt(source, text)).toMatch(scope)
})

test('the manifest gives VS Code this grammar', () => {
  const {contributes} = require(join(root, 'packages/vscode-kaku/package.json'))
  const [{language, scopeName}] = contributes.grammars

  expect(contributes.languages).toMatchObject([{id: language, extensions: ['.kaku']}])
  expect(grammar.scopeName).toBe(scopeName)
})
