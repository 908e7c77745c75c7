import {
  endsClosed,
  excerptWhere,
  looksLikeKaku,
  mayHoldKaku,
  mayLookLikeKaku,
  mayOpenLongForm,
  mayWarn,
  resolveSettings,
  sectionsOf
} from 'kaku-language'
import {expect, test} from 'vitest'
import {mistakes, slipsInOtherScripts, typos} from '../../../test/examples/mistakes.js'

const settings = resolveSettings()

test.each(
  [
    [mayHoldKaku, ['(link: a)', '(link://a)', '> + a', '~a~'], ['[a](https://b)', 'a + b', '~a']],
    [mayWarn, ['<\na', '(link: a', 'a (image: b.png) c'], ['a', '[a](https://b)', '< a >']],
    [mayOpenLongForm, ['<\na', 'a\n (quote:\nb'], ['< a >', '(quote: a)']],
    [looksLikeKaku, ['a ? b : c', 'a (b: c'], ['a? b']],
    [mayLookLikeKaku, ['a ? b', '&lt; a'], ['a? b', '[a](https://b)']]
  ].map(([guess, yes, no]) => ({name: guess.name, guess, yes, no}))
)('$name', ({guess, yes, no}) => {
  expect([...yes, ...no].filter((text) => guess(text, settings))).toEqual(yes)
})

test('`mayWarn` passes over no mistake', () => {
  const sources = [...mistakes.filter((row) => !row[3]), ...typos, ...slipsInOtherScripts]
  expect(sources.filter(([source]) => !mayWarn(source, settings))).toEqual([])
})

test.each([
  [['\n\na\n\n', 'b\n\n- c\n\n  d\n\n', 'e']],
  [['```\na\n\nb\n```\n\n', 'c']],
  [['a\n\n', '(quote:\nb\n\nc\n)\n\nd']],
  [['```\na\n    ```\n\nb']]
])('the sections %j', (sections) => {
  const text = sections.join('')
  expect(sectionsOf(text).map(({start, end}) => text.slice(start, end))).toEqual(sections)
})

test('the prose of a section has no code', () => {
  expect(sectionsOf('a\n~~~\nb\n~~~\nc')).toMatchObject([{prose: 'a\n```\nc'}])
})

test('a parser settles a doubt', () => {
  const isClosed = (section) => endsClosed(section, (text) => text.lastIndexOf('\n') + 1)
  expect(sectionsOf('<hr>\n\na', isClosed).map(({end}) => end)).toEqual([6, 7])
})

test('an excerpt has the definitions that it may need, and knows where it is from', () => {
  const text = 'a\n\n[b]\n\nc\n\n[b]: d'
  const sections = [0, 3, 8, 11].map((start, index, all) => ({
    start,
    end: all[index + 1] ?? text.length
  }))
  const excerpt = excerptWhere(text, sections, ({start}) => start === 3)

  expect(excerpt.text).toBe(`${excerpt.gap}[b]\n\n${excerpt.gap}[b]: d`)
  expect(['[b]\n', '[b]:', 'd'].map((part) => excerpt.origin(excerpt.text.indexOf(part)))).toEqual([
    3, 11, 16
  ])
  expect(excerptWhere(text, sections, () => false)).toBeUndefined()
})

test('pieces that touch are one, and no text can be taken for a gap', () => {
  expect(
    excerptWhere(
      'a\0b',
      [
        {start: 0, end: 1},
        {start: 1, end: 2}
      ],
      () => true
    )
  ).toMatchObject({text: 'a\0x\0\0\n\n', pieces: [{start: 0, end: 2}]})
})

test('a tag that ends as a label does needs parsing only before a further `)`', () => {
  const settings = resolveSettings()

  expect(mayWarn('(image: a.png alt: Plan B) c', settings)).toBe(false)
  expect(mayWarn('(image: a.png alt: Plan B) c) d', settings)).toBe(true)
})
