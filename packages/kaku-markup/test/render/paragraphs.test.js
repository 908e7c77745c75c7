import {render} from 'kaku-markup'
import {expect, test} from 'vitest'
import {normalize} from '../../../../test/support/html.js'
import {paragraphs} from '../../../../test/examples/paragraphs.js'

test.each(paragraphs)('%j', (source, html) => {
  expect(normalize(render(source, {allowDangerousHtml: true}))).toBe(normalize(html))
})
