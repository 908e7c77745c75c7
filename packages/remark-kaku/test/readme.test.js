import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {expectHtml} from '../../../test/support/paths.js'

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8')
const rows = [...readme.matchAll(/^\| `(.+?)` +\| `(<.+?)` +\|$/gm)].map((row) => row.slice(1))

test('the table of syntax gives the HTML that it shows', () => {
  expect(rows).toHaveLength(10)

  for (const [source, html] of rows)
    expectHtml(source, /^<(?:a|audio|del|img|video)\b/.test(html) ? `<p>${html}</p>` : html)
})
