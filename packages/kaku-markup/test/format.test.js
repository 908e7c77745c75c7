import {convert, format} from 'kaku-markup'
import {optionsFor} from 'kaku-markup/editor'
import {expect, test} from 'vitest'
import {readings, spellings} from '../../../test/examples/spellings.js'

const dialects = ['mixed', 'kaku']

test.each([
  ['* (link:  /a   title: T text: A )', '- (link: /a text: A title: T)\n'],
  ['1) a\n3) b', '1. a\n2. b\n'],
  ['1) a\n1) b', '1. a\n1. b\n'],
  ['a\n===\n\nb\n--', '# a\n\n## b\n'],
  ['\n\na\n\n\n\nb\n\n\n', 'a\n\nb\n'],
  ['{  a  }\n\n?  b   :  c', '< a >\n\n? b : c\n'],
  ['\ufeff* a\r\n\r\n\r\nb', '\ufeff- a\r\n\r\nb\r\n'],
  ['- a\n\n* b', '- a\n\n* b\n'],
  ['- a\n\n* * b\n', '- a\n\n* * b\n'],
  ['```\na\n\n\n* b\n```', '```\na\n\n\n* b\n```\n'],
  ['H~2~O \\* &#42; a\\\nb', 'H~2~O \\* &#42; a\\\nb\n'],
  ['> a | b\n> --|--\n> \\+ c | d', '> | a    | b |\n> | ---- | - |\n> | \\+ c | d |\n'],
  ['<\n>\n', '<\n>\n']
])('%j', (source, tidy) => {
  for (const dialect of dialects) expect(format(source, {dialect})).toBe(tidy)
})

test('strong takes the spelling of its dialect', () => {
  expect(dialects.map((dialect) => format('__a__', {dialect}))).toEqual(['**a**\n', '*a*\n'])
})

test('indented code stays', () => {
  expect(format('a\n\n    b\n', {dialect: 'mixed'})).toBe('a\n\n    b\n')
})

test('tables are aligned, unless `gfm` is off', () => {
  expect(format('|a|bb|\n|-|-:|')).toBe('| a | bb |\n| - | -: |\n')
  expect(format('|a|bb|\n|-|-:|\n', {gfm: false})).toBe('|a|bb|\n|-|-:|\n')
})

test('a cell is as wide as an editor shows it', () => {
  expect(format('|日本語|b|\n|-|-|\n|e\u0301|🍵|')).toBe(
    '| 日本語 | b  |\n| ------ | -- |\n| e\u0301      | 🍵 |\n'
  )
})

test('a line of a template in a table is no row', () => {
  expect(format('|a|\n|-|\n{% for b in c %}\n|b|\n{% endfor %}\n', {gfm: true})).toBe(
    '| a |\n| - |\n{% for b in c %}\n|b|\n{% endfor %}\n'
  )
})

test('a change that would alter the page is not made', () => {
  expect(format('{\n>\n}\n')).toBe('{\n>\n}\n')
})

test.each([
  '1. a\n1. b\n',
  '0. a\n0. b\n0. c\n',
  'Edit __init__.py\n',
  'Read a.__dict__, b/__tests__ and __str__()\n',
  '<!-- prettier-ignore -->\n* a\n* __b__\n',
  '<!-- prettier-ignore -->\n\na\n===\n',
  '> <!-- prettier-ignore -->\n> (link:  /a)\n',
  '<!-- prettier-ignore-start -->\n* a\n\n\n\n__b__\n<!-- prettier-ignore-end -->\n',
  '<!-- prettier-ignore-start -->\n\n* a\n\n__b__\n'
])('%j stays as typed', (source) => {
  for (const dialect of dialects) expect(format(source, {dialect})).toBe(source)
})

test.each([
  '<!-- prettier-ignore -->\n__a__\n\n',
  '<!-- prettier-ignore-start -->\n__a__\n<!-- prettier-ignore-end -->\n\n',
  '`<!-- prettier-ignore -->`\n\n'
])('what follows %j is formatted', (before) => {
  expect(format(`${before}* b\n`)).toBe(`${before}- b\n`)
})

test.each([
  ...spellings,
  ['(video: a.mp4 figcaption: A loop: true)', '(video: a.mp4 loop figcaption: A)'],
  ['(Image: a.png Alt: A caption: B)', '(image: a.png alt: A figcaption: B)']
])('%j gets its clean spelling', (typed, clean) => {
  for (const dialect of dialects) expect(format(typed, {dialect})).toBe(format(clean, {dialect}))
})

test.each(spellings)('%j converts as its clean spelling does', (typed, clean) => {
  for (const to of ['gfm', 'markdown']) {
    const [actual, expected] = [typed, clean].map((source) =>
      convert(source, {to, dialect: 'mixed'})
    )
    expect(actual.replace('\\)', ')')).toBe(expected.replace('\\)', ')'))
  }
})

test.each([
  ...readings.map(([typed]) => typed).filter((typed) => !/alt:\)|^\? \[/.test(typed)),
  '(note:\nSo :) it is, a) or (b\nc)\n)',
  '(link: /a text: (see :) [b](/c))',
  'Hi :)\n\u200e(link: /a text: b)'
])('%j has no other spelling', (source) => {
  expect(format(source, {dialect: 'mixed'})).toBe(`${source}\n`)
})

test('in MDX, a URL gets no angle brackets', async () => {
  expect(format('(image: "a b.png" Alt: A)\n', await optionsFor('mdx', {}))).toBe(
    '(image: "a b.png" alt: A)\n'
  )
})
