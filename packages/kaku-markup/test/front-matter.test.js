import {check, convert, format} from 'kaku-markup'
import {expect, test} from 'vitest'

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
