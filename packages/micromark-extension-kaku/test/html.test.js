import {expect, test} from 'vitest'
import {examples} from '../../../test/examples/index.js'
import {normalize} from '../../../test/support/html.js'
import {paths} from '../../../test/support/paths.js'

test.each(examples)('$title', ({input, html, options}) => {
  expect(normalize(paths.kakuHtml(input, options))).toBe(normalize(html))
})

test('a link is text however deep it is in another', () => {
  const html = paths.kakuHtml('(link: /a text: (quote: (link: /b text: B) [c](/c) author: D))', {})
  expect(html.match(/<a [^>]*>/g)).toEqual(['<a href="/a">'])
})
