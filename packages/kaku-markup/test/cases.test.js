import {convert, format, render} from 'kaku-markup'
import {expect, test} from 'vitest'
import {cases} from '../../../test/support/cases.js'
import {normalize} from '../../../test/support/html.js'
import {pipeline} from '../../../test/support/paths.js'

test.each(cases)('$title', ({input, html, options: given}) => {
  // With GFM, a bare URL would be a link.
  const options = {...given, gfm: !/ https?:/.test(html.replace(/<.*?>/g, ''))}
  const expected = normalize(html)
  const markdown = convert(input, {...options, gfm: false, to: 'markdown'})
  const kaku = convert(input, {...options, to: 'kaku'})

  expect(normalize(render(input, options))).toBe(expected)
  expect(normalize(render(format(input, options), options))).toBe(expected)
  expect(normalize(String(pipeline().processSync(markdown))), markdown).toBe(expected)
  expect(normalize(render(kaku, {...options, dialect: 'kaku', disable: []})), kaku).toBe(expected)
})
