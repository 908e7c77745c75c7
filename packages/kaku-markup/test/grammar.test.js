import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {resolveSettings} from 'kaku-language'
import {createHighlighter} from 'shiki'
import {describe, expect, test} from 'vitest'
import {root} from '../../../test/support/command.js'

const require = createRequire(import.meta.url)
const grammar = require('kaku-markup/kaku.tmLanguage.json')
const injection = require(join(root, 'packages/vscode-kaku/injection.tmLanguage.json'))
const highlighter = await createHighlighter({langs: [grammar], themes: ['nord']})
const inMarkdown = await createHighlighter({
  langs: [grammar, {...injection, name: 'injection', injectTo: ['text.html.markdown']}, 'markdown'],
  themes: ['nord']
})
const sample = readFileSync(join(root, 'examples/sample/tea.kaku'), 'utf8')

/** The scopes at the first character of `text`, innermost last. */
function scopesAt(source, text, lang = 'kaku') {
  let left = source.indexOf(text)

  for (const line of (lang === 'kaku' ? highlighter : inMarkdown).codeToTokensBase(source, {
    lang,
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
  ['?　煎茶：緑茶', '：', 'punctuation.separator'],
  ['? [Note: one](/x): c', ': c', 'punctuation.separator'],
  ['\u200f? a : b', 'a', 'entity.name.type.term'],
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

const values = {address: '/b.png', addresses: 'b.vtt', boolean: 'true', number: '3'}
const valuesByKey = {align: 'left', height: '3', rel: 'nofollow', target: '_blank', width: '50%'}

describe.each(['kaku', 'markdown'])('in %s', (lang) => {
  test.each([...resolveSettings(undefined).tags.values()].filter(({keys}) => keys.size > 0))(
    'each key of `$name` has its colour',
    ({name, keys}) => {
      for (const [key, {kind}] of keys) {
        const typed = kind === 'flag' ? key : `${key}: ${valuesByKey[key] ?? values[kind] ?? 'b'}`
        const source = `A (${name}: a.png ${typed}) c`

        expect(scopesAt(source, `${typed})`, lang), source).toMatch(/attribute-name|flag/)
      }
    }
  )

  test.each([
    ['(image: a.png alt: A cup width: 300)', 'width'],
    ['(image: a.png alt: A cup link: /big)', 'link'],
    ['(link: /a text: Docs target: _blank rel: sponsored)', 'target'],
    ['(image: a.png Alt: A)', 'Alt'],
    ['(image: a.png width: 3 Alt: A)', 'Alt'],
    ['(link: /a text : A)', 'text'],
    ['(image : a.png alt : A figcaption : B)', 'figcaption'],
    ['(quote : Salut author : A)', 'author'],
    ['(link: /a text：茶)', 'text'],
    ['(quote: 美味しい。author：太郎)', 'author'],
    ['(link: /a \u200etext: A)', 'text'],
    ['(quote: Hi author: A url: https://a.example)', 'url'],
    ['(danger: open: false\nHot\n)', 'open']
  ])('in %j, %j is a key', (source, text) => {
    expect(scopesAt(source, text, lang)).toMatch('attribute-name')
  })

  test.each([
    ['(link: /a text: Our target: growth)', 'target'],
    ['(link: /a text: A target: _top)', 'target'],
    ['(image: a.png alt: Its width: enormous)', 'width'],
    ['(link: /a text: Job Title: Engineer)', 'Title'],
    ['(quote: Voici la source : elle est claire author: A)', 'source'],
    ['(quote: See [Open source: a history](/h) author: A)', 'source'],
    ['Ask Ann (email: ann@example.com).', 'email'],
    ['(file: src/main.rs)', 'file'],
    ['Text (Note: set title: foo first) more.', 'Note'],
    ['Careful (note: hot) please', 'note'],
    ['(note: hot) please', 'note']
  ])('in %j, %j is prose', (source, text) => {
    expect(scopesAt(source, text, lang)).not.toMatch(/attribute-name|entity.name.tag/)
  })

  test.each([
    '(info: Hot (very).)',
    '- (info: Hot)',
    '(youtube: aqz-KE-bpKQ)',
    'Press (kbd: Tab).'
  ])('%j needs no key', (source) => {
    expect(scopesAt(source, /\w+:/.exec(source)[0], lang)).toMatch('entity.name.tag')
  })
})

test('the manifest gives VS Code this grammar', () => {
  const {contributes} = require(join(root, 'packages/vscode-kaku/package.json'))
  const [{language, scopeName}] = contributes.grammars

  expect(contributes.languages).toMatchObject([{id: language, extensions: ['.kaku']}])
  expect(grammar.scopeName).toBe(scopeName)
})
