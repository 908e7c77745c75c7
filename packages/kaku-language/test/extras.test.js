import {expect, test} from 'vitest'
import {expectHtml, warnings} from '../../../test/support/paths.js'

test.each([
  '(video: a.mp4 loop)',
  '(video: a.mp4 autoplay muted figcaption: C)',
  '(audio: a.mp3 controls)',
  '(audio: a.mp3 caption: C)',
  '(audio: a.mp3 fallback: a.ogg)',
  '(video: a.mp4 figcaption: C captions: a.en.vtt, a.fr.vtt)',
  '(details: A summary: B open: true)'
])('without extras, %j gets one warning, which names the option', (source) => {
  for (const dialect of ['mixed', 'kaku'])
    expect(warnings(source, {dialect}).map(({reason}) => reason)).toEqual([
      expect.stringContaining('`extras`')
    ])
})

test('a site that has declared one of these keys keeps its own', () => {
  const tags = {video: {keys: {captions: 'string', loop: 'string'}}}

  expectHtml(
    '(video: a.mp4 captions: on loop: 2)',
    '<p><video controls preload="metadata" src="a.mp4" type="video/mp4" captions="on" loop="2"></video></p>',
    {extras: true, tags}
  )
})

test.each([
  ['(details: A summary: B open: yes)', /write `open: true`/],
  ['(video: a.mp4 captions: a.en.vtt a.fr.vtt)', /with commas between/]
])('with extras, %j gets its fix', (source, reason) => {
  expect(warnings(source, {extras: true})).toMatchObject([{reason: expect.stringMatching(reason)}])
})
