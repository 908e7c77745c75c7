// Front matter and comments are not shown, and what only looks like them is.
import {render} from 'kaku-markup'
import {expect, test} from 'vitest'
import {normalize} from '../../../../test/support/html.js'

test.each([
  ['+++\ntitle = "T"\n+++', ''],
  ['---\n\nFirst.\n\n---\n\nSecond', '<hr><p>First.</p><hr><p>Second</p>'],
  ['<!-- to do -->\n\n- a\n\n<!---->\n\n- b <!-- c -->', '<ul><li>a</li></ul><ul><li>b</li></ul>']
])('render gives %j as %j', (source, html) => {
  for (const options of [{}, {remarkPlugins: [() => undefined]}])
    expect(normalize(render(source, options))).toBe(normalize(html))
})
