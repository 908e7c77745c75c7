// Pages in other languages: their labels, and the slips that come with other scripts.

import {check, convert, render} from 'kaku-markup'
import {kakuHandlers} from 'mdast-util-kaku-to-hast'
import rehypeStringify from 'rehype-stringify'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, onTestFinished, test} from 'vitest'
import {onlySuggested, proseInOtherScripts, slipsInOtherScripts} from './examples/mistakes.js'
import {bin, createFolder, run} from './support/command.js'
import {markdownIt} from './support/paths.js'

describe('labels as a function', () => {
  const labels = ({path, lang}) =>
    lang === 'fr' || path?.includes('fr/') ? {aside: 'Aparté'} : undefined
  const french = '---\ntitle: A\nlang: "fr"\n---\n\n< a >'
  const labelOf = (html) => /<aside>\s*<p>(.*?)</.exec(html)[1]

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
  test.each(slipsInOtherScripts)('%j gets one warning', (source, ruleId, fixed) => {
    const messages = check(source, {dialect})
    const env = {}

    markdownIt({dialect}).render(source, env)
    expect(messages.map((message) => message.ruleId)).toEqual([ruleId])
    expect(env.kakuWarnings).toMatchObject([
      {ruleId, line: messages[0].line, column: messages[0].column}
    ])

    const [{place, expected, suggestion}] = messages
    const change = onlySuggested.has(source) ? suggestion : expected?.[0]

    expect(
      change && source.slice(0, place.start.offset) + change + source.slice(place.end.offset)
    ).toBe(fixed)
  })

  test.each(proseInOtherScripts)('%j is prose', (source) => {
    expect(check(source, {dialect})).toEqual([])
  })
})
