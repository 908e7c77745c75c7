import {expect, test} from 'vitest'
import {normalize} from '../../../test/support/html.js'
import {paths} from '../../../test/support/paths.js'

test('HTML does not hide the closing line, as code does', () => {
  expect(paths.kakuHtml('(quote:\n<div>\n)\nafter')).toMatch(/<\/figure>\s*<p>after<\/p>$/)
  expect(normalize(paths.kakuHtml('(quote:\n```\n)\nafter'))).toContain('<code>)\nafter')
})
