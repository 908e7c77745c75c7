import {expect, test} from 'vitest'
import {warnings as messages} from '../../../test/support/paths.js'

test.each([
  ['a\n\nb (link: /a text: A', '3:3 unclosed-tag', 'add `)`'],
  ['(quote: One.\n\nTwo.)', '1:1 unclosed-tag', 'long form'],
  ['> (details: summary: S\n> a', '1:3 unclosed-long-form', 'only `)`'],
  ['<\na', '1:1 unclosed-long-form', 'only `>`'],
  ['(link: text: A)', '1:1 empty-address', 'has no URL'],
  ['(image: a.png link: alt: A)', '1:1 empty-address', '`link:` has no URL'],
  ['(image: a b.png alt: A)', '1:1 space-in-address', '%20'],
  [
    '> (image: a.png\n> alt: A figcaptoin: C)',
    '2:10 mistyped-key',
    '`figcaptoin:` is not a key of `image`; did you mean `figcaption:`?'
  ],
  ['(link: /a title: b txt: c)', '1:20 mistyped-key', '`text:`'],
  ['(quote:\na\nsource: b autor: c\n)', '3:11 mistyped-key', '`author:`'],
  ['(quote:\na\nautor: c\n)', '3:1 mistyped-key', '`author:`'],
  ['(video: a.mp4 figcaption: C autoplay)', '1:1 misplaced-flag', 'directly after the URL'],
  ['(image: a.png)', '1:1 missing-alt', '`alt:`'],
  ['(details:\na\n)', '1:1 missing-summary', '`summary:`'],
  ['(link: vbscript:a text: b)', '1:1 unsafe-address', 'left out'],
  ['(link: /a text: (link: /b text: c))', '1:17 nested-link', 'move it out']
])('%j', (source, place, words) => {
  const found = messages(source)

  expect(found.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)).toEqual([place])
  expect(found[0]).toMatchObject({
    source: 'kaku',
    fatal: false,
    reason: expect.stringContaining(words)
  })
})

test.each([
  '(link: /a says: prose in mixed)',
  '(quote: The bottom line: tea author: Anon)',
  '(image: a.png alt: A caption\\: `caption:` (caption: C))',
  '(link: /a text: the next: page)',
  '(link: /a title: b Text: c)',
  '(quote:\na\nAuthor: c\n)'
])('%j gets no warning', (source) => {
  expect(messages(source)).toEqual([])
})
