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

test('a key that comes twice after `open: true` costs no word', () => {
  const source = '(details: A summary: B open: true summary: C)'

  expectHtml(source, '<details><summary>B open: true summary: C</summary>A</details>', {
    extras: true
  })
  expect(check(source, {extras: true}).map(({ruleId}) => ruleId)).toEqual(['repeated-key'])
})
