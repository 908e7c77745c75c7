import {render} from 'kaku-markup'
import {expect, test} from 'vitest'
import {paragraphs} from '../../../../test/examples/paragraphs.js'
import {normalize} from '../../../../test/support/html.js'

test.each(paragraphs)('%j', (source, html) => {
  expect(normalize(render(source, {allowDangerousHtml: true}))).toBe(normalize(html))
})
