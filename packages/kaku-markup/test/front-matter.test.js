import {check, convert, format, render} from 'kaku-markup'
import {expect, test} from 'vitest'
import {scratch} from '../../../test/support/scratch.js'

test('check counts the lines of front matter', () => {
  expect(check('---\na: (link: b\n---\n(image: c.png)')).toMatchObject([
    {line: 4, ruleId: 'missing-alt'}
  ])
})

const gfm =
  '---\na:   [1]\n---\n\n| a   |\n| --- |\n| www |\n\n- [x] b[^1] https://example.com/a_b&c\n\n[^1]: d\n'

test('front matter and GFM survive', () => {
  expect(format(gfm)).toBe(gfm)
  expect(convert(gfm, {to: 'kaku'})).toBe(gfm)
  expect(convert(gfm, {to: 'markdown'})).toBe(gfm)
})

test.each([
  ['---\n"lang": fr\n---', 'fr'],
  ["---\ntags:\n  [a, b]\nlang: 'pt-BR' # a\n---", 'pt-BR'],
  ['---\n{"title": "a", "lang": "fr"}\n---', 'fr'],
  ['---\nextra:\n  lang: de\n---', undefined],
  ['---\nlang: not one\n---', undefined],
  ['+++\nlang = "fr"\n[extra]\nlang = "de"\n+++', 'fr'],
  ['+++\n[extra]\nlang = "de"\n+++', undefined]
])('`labels` and a standalone page get one language from %j', (source, expected) => {
  const told = []

  render(source, {labels: ({lang}) => void told.push(lang)})
  expect(told).toEqual([expected])
  expect(/<html lang="(.*?)"/.exec(scratch().kaku(['--standalone'], source).stdout)?.[1]).toBe(
    expected
  )
})
