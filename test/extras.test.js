// The keys that `extras` adds, on every path.

import {check, convert, format, h, render} from 'kaku-markup'
import {kakuAddresses} from 'mdast-util-kaku'
import {kakuSchema} from 'mdast-util-kaku-to-hast'
import rehypeSanitize from 'rehype-sanitize'
import remarkKaku from 'remark-kaku'
import {describe, expect, test} from 'vitest'
import {extraKeys} from './examples/extras.js'
import {normalize} from './support/html.js'
import {expectHtml, parse, pipeline, write} from './support/paths.js'

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  test.each(extraKeys)('with extras, %j', (source, html) => {
    const extras = {dialect, extras: true}
    const sanitised = pipeline([[remarkKaku, extras]], [[rehypeSanitize, kakuSchema]]).processSync(
      source
    )

    expect(normalize(render(format(source, extras), extras))).toBe(normalize(html))
    expect(
      normalize(String(pipeline().processSync(convert(source, {...extras, to: 'markdown'}))))
    ).toBe(normalize(html))
    expect(normalize(String(sanitised))).toBe(normalize(html))
    expect(check(source, extras).map(({ruleId}) => ruleId)).toEqual(
      source.includes('script') ? ['unsafe-address'] : []
    )
  })
})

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
    expect(check(source, {dialect}).map(({reason}) => reason)).toEqual([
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

test('a custom tag takes lists of addresses, each of which is made safe and can be replaced', () => {
  const gallery = {
    value: 'addresses',
    keys: {more: 'addresses'},
    element: (first, {more = []}) =>
      h('span', {}, ...[...first, ...more].map((src) => h('img', {src, alt: ''})))
  }
  const options = {tags: {gallery}}
  const source = '(gallery: a.png, <b c.png> more: d.png, javascript:e)'
  const images = (...names) =>
    `<p><span>${names.map((name) => `<img src="${name}" alt="">`).join('')}</span></p>`
  const tree = parse(source, options)

  expectHtml(source, images('a.png', 'b%20c.png', 'd.png', ''), options)
  for (const {url, replace} of kakuAddresses(tree, options))
    if (url.endsWith('.png')) replace(`/${url}`)
  expect(write(tree, options)).toBe('(gallery: /a.png, </b c.png> more: /d.png, javascript:e)\n')
})

test.each([
  ['(details: A summary: B open: yes)', /write `open: true`/],
  ['(video: a.mp4 captions: a.en.vtt a.fr.vtt)', /with commas between/]
])('with extras, %j gets its fix', (source, reason) => {
  expect(check(source, {extras: true})).toMatchObject([{reason: expect.stringMatching(reason)}])
})
