// Pages in other languages: their labels, and the slips that come with other scripts.
import {check, convert, render} from 'kaku-markup'
import {kakuHandlers} from 'mdast-util-kaku-to-hast'
import rehypeStringify from 'rehype-stringify'
import remarkKaku from 'remark-kaku'
import lite from 'remark-kaku/lite'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, onTestFinished, test} from 'vitest'
import {bin, createFolder, run} from './support/command.js'
import {markdownIt, pipeline} from './support/paths.js'

describe('labels as a function', () => {
  const labels = ({path, lang}) =>
    lang === 'fr' || path?.includes('fr/') ? {aside: 'Aparté'} : undefined
  const french = '---\ntitle: A\nlang: "fr"\n---\n\n< a >'
  const labelOf = (html) => /<aside>\s*<p>(.*?)</.exec(html)[1]

  test.each([remarkKaku, lite])('in remark, each file gets its own', (plugin) => {
    const processor = pipeline([[plugin, {labels}]])
    const files = [
      french,
      '< a >',
      {path: 'fr/a.md', value: '< a >'},
      {data: {matter: {lang: 'fr'}}, value: '< a >'}
    ]

    expect(files.map((file) => labelOf(processor.processSync(file)))).toEqual([
      'Aparté',
      'Side note',
      'Aparté',
      'Aparté'
    ])
  })

  test.each([remarkKaku, lite])('the plugin may stand before the parser', (plugin) => {
    const processor = unified()
      .use(plugin, {labels})
      .use(remarkParse)
      .use(remarkRehype)
      .use(rehypeStringify)
    expect(labelOf(processor.processSync(french))).toBe('Aparté')
  })

  test.each([
    [() => ({asdie: 'A'}), /Unknown label `asdie`/],
    [() => ({aside: 3}), /label `aside` to be of type string/],
    [async () => ({}), /synchronous/]
  ])('what %s gives is refused', (wrong, message) => {
    expect(() => render('< a >', {labels: wrong})).toThrow(message)
  })

  test('in `kakuHandlers`', () => {
    const processor = unified()
      .use(remarkParse)
      .use(remarkKaku)
      .use(remarkRehype, {handlers: kakuHandlers({labels})})
      .use(rehypeStringify)
    expect([french, '< a >'].map((file) => labelOf(processor.processSync(file)))).toEqual([
      'Aparté',
      'Side note'
    ])
  })

  test("in markdown-it's `env`", () => {
    const md = markdownIt({labels})
    const envs = [{lang: 'fr'}, {}, {frontmatter: {lang: 'fr'}}, {page: {inputPath: './fr/a.md'}}]

    expect(envs.map((env) => labelOf(md.render('< a >', env)))).toEqual([
      'Aparté',
      'Side note',
      'Aparté',
      'Aparté'
    ])
  })

  test('in `render` and `convert`', () => {
    expect(labelOf(render(french, {labels}))).toBe('Aparté')
    expect(
      labelOf(render('+++\nlang = "fr"\n+++\n< a >', {labels, remarkPlugins: [() => undefined]}))
    ).toBe('Aparté')
    expect(labelOf(render('---\na: b\n---\nlang: fr\n\n< a >', {labels}))).toBe('Side note')
    expect(labelOf(convert(french, {labels, to: 'markdown'}))).toBe('Aparté')
  })

  test('in the command, where an included file has the language of its page', () => {
    const folder = createFolder({
      'kaku.config.mjs': `export default {labels: ${labels}}`,
      'in/a.kaku': french.replace('< a >', '(include: b.kaku)'),
      'in/b.kaku': '< a >',
      'in/fr/c.kaku': '< a >'
    })

    onTestFinished(folder.remove)
    run(
      folder.path(),
      process.execPath,
      bin,
      ...'in -o out --include --config kaku.config.mjs --label details=D'.split(' ')
    )
    expect(['a', 'b', 'fr/c'].map((name) => labelOf(folder.read(`out/${name}.html`)))).toEqual([
      'Aparté',
      'Side note',
      'Aparté'
    ])
  })
})

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  test.each([
    ['? 煎茶：緑茶', 'full-width-colon', '? 煎茶 : 緑茶'],
    ['> a\n> ? 煎茶 ： 緑茶', 'full-width-colon', '> a\n> ? 煎茶 : 緑茶'],
    ['(link: /a text：お茶)', 'full-width-colon', '(link: /a text: お茶)'],
    [
      '(image: a.png alt: 茶 figcaption：緑)',
      'full-width-colon',
      '(image: a.png alt: 茶 figcaption: 緑)'
    ],
    ['見て(link：/a text: お茶)', 'full-width-colon', '見て(link: /a text: お茶)'],
    ['あ(quote: 美味しい。author: 利休)', 'unspaced-key', 'あ(quote: 美味しい。 author: 利休)'],
    ['(link: /a \u200ftext: شاي)', 'direction-mark', '(link: /a text: شاي)'],
    [
      '(quote: شاي\u200e author: a \u200esource: b)',
      'direction-mark',
      '(quote: شاي\u200e author: a source: b)'
    ],
    ['(link: \u202a/a\u202c text: شاي)', 'direction-mark', '(link: /a text: شاي)'],
    ['a (link: \u200ehttps://a.example)', 'direction-mark', 'a (link: https://a.example)'],
    ['(image: a.png text: A)', 'unknown-key', '(image: a.png alt: A)'],
    ['(image: a.png alt: A text: B)', 'unknown-key'],
    ['(link: /a text: A rel: tooltip)', 'unknown-key']
  ])('%j gets one warning', (source, ruleId, fixed) => {
    const messages = check(source, {dialect})
    const env = {}

    markdownIt({dialect}).render(source, env)
    expect(messages.map((message) => message.ruleId)).toEqual([ruleId])
    expect(env.kakuWarnings).toMatchObject([
      {ruleId, line: messages[0].line, column: messages[0].column}
    ])

    const [{place, expected}] = messages
    expect(
      expected && source.slice(0, place.start.offset) + expected[0] + source.slice(place.end.offset)
    ).toBe(fixed)
  })

  test.each([
    '注意：熱い。',
    '? 煎茶 : 注意：熱い',
    '? これは何ですか。答え：お茶',
    '`(link：/a text: b)` と (注：お茶)',
    '(quote: 彼は言った：「美味しい。」 author: 利休)',
    '(link: /a text: \u200fشاي\u200f)',
    '(image: a.png alt: A sign with the text: Open)'
  ])('%j is prose', (source) => {
    expect(check(source, {dialect})).toEqual([])
  })
})
