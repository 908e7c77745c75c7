import {expect, test} from 'vitest'
import {expectHtml, warnings} from '../../../test/support/paths.js'

test('a site that has declared one of these keys keeps its own', () => {
  const tags = {video: {keys: {captions: 'string', loop: 'string'}}}

  expectHtml(
    '(video: a.mp4 captions: on loop: 2)',
    '<p><video controls preload="metadata" src="a.mp4" type="video/mp4" captions="on" loop="2"></video></p>',
    {tags}
  )
})

test.each([
  ['(details: A summary: B open: yes)', /write `open: true`/],
  ['(video: a.mp4 captions: a.en.vtt a.fr.vtt)', /with commas between/]
])('%j gets its fix', (source, reason) => {
  expect(warnings(source)).toMatchObject([{reason: expect.stringMatching(reason)}])
})
