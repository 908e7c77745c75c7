import {render} from 'kaku-markup'
import {micromark} from 'micromark'
import {gfm, gfmHtml} from 'micromark-extension-gfm'
import {describe, expect, test} from 'vitest'
import {normalize} from '../../../../test/support/html.js'

describe.each(['mixed', 'kaku'])(
  "in %s, `render` reads GFM as micromark's `gfm()` does",
  (dialect) => {
    test.each([
      // Bare addresses.
      '_a@b.co_ _www.a.co_ a@.b a@b.c1 /a@b.co',
      '[www.a.co] www.b.co [c [d] e@f.co',
      '![www.a.co] ] https://b.co',
      'www.a_b.co www.a_b.c.co www.a.b_/c www.a.b_ www.a_www.b.co.uk',
      'www.a_www.a_www.a_',
      'www.a.co/(b.)c) www.a.co/b&amp; www.a.co/b&c \u00a0www.a.co',
      // Tables.
      'a | b | c\n:-|:-:|-:\nd | e | f',
      '1. | a | b |\n   |--|--|\n   | c |',
      '1. a | b\n   --|--',
      '# a | b\n--|--',
      '|\u00a0a\u3000 |\u00a0|\n|-|-:|\n| b\u3000\\| | c',
      'a | b\n- | -',
      'a | b\n-|-\n`c \\| d` | e \\| f',
      '| a |\n| - |\n| b |\n2. c',
      '> | a |\n> | - |\nb'
    ])('%j', (source) => {
      expect(normalize(render(source, {dialect, gfm: true}))).toBe(
        normalize(micromark(source, {extensions: [gfm()], htmlExtensions: [gfmHtml()]}))
      )
    })
  }
)

test('a domain that is refused again and again is read once', () => {
  // Read anew from each `www.`, this takes longer than a test may.
  const html = render('www.a_'.repeat(100_000), {gfm: true})
  expect(html.match(/<a [^>]*>/g)).toEqual(['<a href="http://www.a">'])
})

test('short rows under a wide first row do not swell the page, and keep their words', () => {
  const html = render(`${'a|'.repeat(2000)}\n${'-|'.repeat(2000)}\n${'word\n'.repeat(2000)}`, {
    gfm: true
  })

  expect(html.length).toBeLessThan(1e6)
  expect(html.match(/word/g)).toHaveLength(2000)
})

test('no address is linked inside a link of raw HTML', () => {
  const source = '<a href="/b">www.a.co</a>'
  expect(render(source, {gfm: true, allowDangerousHtml: true})).toBe(`<p>${source}</p>`)
})

test.each([{}, {lazyImages: true}, {remarkPlugins: [() => undefined]}])(
  "a checkbox has GitHub's classes, with %j",
  (options) => {
    expect(render('- [x] a', {...options, gfm: true})).toMatch(
      /^<ul class="contains-task-list">\s*<li class="task-list-item">/
    )
  }
)
