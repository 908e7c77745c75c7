import {convert} from 'kaku-markup'
import {expect, test} from 'vitest'

test.each([
  ['---\na: b\n---\n# A *b*\n\n(quote: c author: d source: e link: /f)', 'A b\n\nc\n\nd e'],
  ['< a >\n\n(details: b)\n\n[x] c\n\n? d : e', 'a\n\nb\n\nc\n\nd\n\ne'],
  ['a(image: b.png alt: c)d(video: e.mp4)f (link: /g text: h).', 'a c d f h.'],
  [
    '| a | b |\n| - | - |\n\n<div>c<br>d &amp; <b>e</b>f</div><!-- g -->\n\n```\nh\n```',
    'a\n\nb\n\nc d & ef\n\nh'
  ]
])('%j as text', (source, text) => {
  expect(convert(source, {to: 'text'})).toBe(text)
})
