// Text that was meant as Kaku has no token, so the plugin finds its place in the tree.
import {expect, test} from 'vitest'
import {brokenForms, options, rightForms} from '../../../test/examples/long-forms.js'
import {mistakes, prose, typos} from '../../../test/examples/mistakes.js'
import {placedWarnings, warnings} from '../../../test/support/paths.js'

const typo = '(imgae: a.png alt: A)'
const placesIn = (source, options) =>
  warnings(source, options).map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)

test.each([
  [`a\n\n> - _b ${typo}_`, '3:9 mistyped-tag'],
  [`\ufeff# ${typo}`, '1:4 mistyped-tag'],
  [`? a : ${typo}`, '1:8 mistyped-tag'],
  [`(quote: a author: ${typo})`, '1:20 mistyped-tag'],
  [`(details: summary: a\n${typo}\n)`, '2:2 mistyped-tag'],
  ['(quote:\n<div>\n(image: a.png alt: A)\n\n)', '3:1 tag-in-html'],
  ['a\n<Warm the cups >', '2:1 unspaced-aside'],
  ['(image: a.png alt: a 1) face)', '1:23 early-end'],
  ['(quote:\nHi 1)\n\nplain\n\n- more\nauthor: A)', '2:5 early-end']
])('%j warns at %s', (source, place) => {
  expect(placesIn(source)).toEqual([place])
})

test.each([
  `\`${typo}\``,
  `a <b title="${typo}">`,
  `~~~\n${typo}\n~~~`,
  '(see (link: /a text: Part 1))',
  '(quote:\nHi :)\n\n```\n)\n```'
])('%j is silent', (source) => {
  expect(placesIn(source)).toEqual([])
})

test('a message has its source, and the text to replace', () => {
  expect(warnings(typo)).toMatchObject([
    {source: 'kaku', fatal: false, actual: 'imgae', expected: ['image']}
  ])
})

test('messages are in the order of the source, less those that are ignored', () => {
  const source = `${typo}\n\n(image: a.png) (link: /a txt: A)`

  expect(placesIn(source)).toEqual(['1:2 mistyped-tag', '3:1 missing-alt', '3:26 mistyped-key'])
  expect(placesIn(source, {ignoreWarnings: ['missing-alt']})).toHaveLength(2)
  expect(() => placesIn(source, {warnings: 'error'})).toThrow('3 warnings')
})

test.each([...mistakes, ...typos.map((row) => row.slice(0, 2))].map((row) => [row]))(
  '%j is found',
  ([source, ruleId, , more]) => {
    expect(warnings(source, more)).toMatchObject([{ruleId}])
  }
)

test.each(brokenForms)('the structure of %j is checked', (source, ...expected) => {
  expect(placedWarnings(source, options)).toEqual(
    expected.map((pattern) => expect.stringMatching(pattern))
  )
})

test('prose and right long forms get no warning', () => {
  expect(prose.flatMap((source) => warnings(source))).toEqual([])
  expect(rightForms.flatMap((source) => warnings(source, options))).toEqual([])
})
