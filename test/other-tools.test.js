// Kaku beside what other tools write into a file: addresses in brackets, attributes and footnotes.

import {compileSync} from '@mdx-js/mdx'
import {check, convert, format, render} from 'kaku-markup'
import {remark} from 'remark'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import {describe, expect, test} from 'vitest'
import {bracketedAddresses} from './examples/addresses.js'
import {expectHtml, markdownIt, parse, write} from './support/paths.js'

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  const options = {dialect, extras: true}

  test.each(bracketedAddresses)('%j gets no warning', (source) => {
    expect(check(source, options)).toEqual([])
  })

  test.each([
    ['(link: <javascript:a> text: A)', 'unsafe-address'],
    ['(link: <> text: A)', 'empty-address'],
    ['(link: </a> txt: A)', 'mistyped-key']
  ])('%j warns', (source, ruleId) => {
    expect(check(source, {dialect: 'kaku'})).toMatchObject([{ruleId}])
    expect(render(source, options)).not.toContain('javascript')
  })

  test('brackets stay where a file is edited or written back', () => {
    const source = '(image: <a b.png> alt: A) (link: <https://c.example> text: C)\n'

    expect(format(source, options)).toBe(source)
    expect(write(parse(source, options), options)).toContain('<a b.png>')
    expect(convert(source, {...options, to: 'markdown'})).toBe(
      '![A](<a b.png>) [C](https://c.example)\n'
    )
  })

  test('a link keeps its address when remark-stringify has written it without us', () => {
    const source = '(link: https://a.example/b text: A) or (link: mailto:c@d.example)'
    const written = String(remark().use(remarkGfm).processSync(source))

    expect(written).toContain('<https://')
    expect(render(written, options)).toBe(render(source, options))
  })

  test.each(['{ .card }', '{ #id }', '{ a=b }', `{ .a #b c="d e" f='g' }`, '{.card}', '{a=b}'])(
    '%s is text',
    (line) => {
      expectHtml(`Tea\n${line}`, `<p>Tea ${line}</p>`, options)
      expectHtml(`? a : b\n${line}`, `<dl><dt>a</dt><dd>b ${line}</dd></dl>`, options)
    }
  )

  test.each(['.NET is old', 'a = b', '...', '#1 of all', 'E=mc2 holds'])(
    '{ %s } is an aside',
    (text) => {
      expectHtml(`{ ${text} }`, `<aside><p>Side note</p>${text}</aside>`, options)
      expect(convert(`{ ${text} }`, {...options, to: 'markdown'})).toContain('<aside>')
    }
  )

  test.each([
    ['(quote: Hi source: Book[^d] link: /b)', ['1:24']],
    ['(quote:\nHi[^d]\nauthor: A[^d] link: /b\n)', ['3:10']],
    ['(link: /a text: (image: b.png alt: figcaption: C[^d]))', ['1:49']],
    ['(quote: Hi author: A[^d] source: Book link: /b)', []],
    ['(link: /a text: `[^d]` \\[^d])', []]
  ])('%j warns of each footnote that lands in a link', (tag, places) => {
    const source = `${tag}\n\n[^d]: Note`
    const env = {}

    markdownIt(options).render(source, env)

    for (const warnings of [check(source, {...options, gfm: true}), env.kakuWarnings]) {
      expect(warnings.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)).toEqual(
        places.map((place) => `${place} footnote-in-link`)
      )
    }
  })
})

test('in MDX, an address in brackets is no JSX', () => {
  const code = compileSync('<b>(link: <https://a.example> text: A) (image: <c.png> alt: C)</b>', {
    remarkPlugins: [remarkKaku]
  })

  expect(String(code)).toMatch(/href: "https:\/\/a.example".*src: "c.png"/s)
})
