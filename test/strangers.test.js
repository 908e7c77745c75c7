// The recipes of docs/strangers.md, as they are printed.

import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {transformSync} from 'esbuild'
import {createElement} from 'react'
import {describe, expect, onTestFinished, test} from 'vitest'
import {createFolder, root, run} from './support/command.js'
import {normalize} from './support/html.js'
import {markup} from './support/react.js'
import {snippetsOf} from './support/snippets.js'

const [forRender, forReact] = snippetsOf('docs/strangers.md').map(({value}) =>
  value.replace(/^console.*/m, '')
)

function folderWith(files) {
  const folder = createFolder({'package.json': '{"type": "module"}', ...files})
  symlinkSync(join(root, 'test/node_modules'), folder.path('node_modules'), 'junction')
  return folder
}

async function load(source) {
  const folder = folderWith({'a.js': transformSync(source, {loader: 'tsx', jsx: 'automatic'}).code})
  return import(pathToFileURL(folder.path('a.js')).href).finally(folder.remove)
}

// With `extras`, a text has the most ways to do harm.
const withExtras = (source) => source.replace('  disable:', '  extras: true,\n$&')
const {renderComment} = await load(withExtras(forRender))
const {Comment} = await load(withExtras(forReact))
const inReact = (text) => markup(createElement(Comment, {text}))

describe.each([
  ['render', (text) => normalize(renderComment(text))],
  ['react-markdown', inReact]
])('%s', (_, show) => {
  test.each([
    [
      '(link: /a text: A class: fixed inset-0 rel: opener target: _blank)',
      '<p><a href="/a">A</a></p>'
    ],
    ['(image: a.png alt: A class: fixed)', '<p><img src="a.png" alt="A"></p>'],
    [
      '(video: a.mp4 autoplay poster: b.png)',
      '<p><video src="a.mp4" controls preload="none"></video></p>'
    ],
    ['+ fast', '<ul><li>fast</li></ul>'],
    ['? why : because', '<p>? why : because</p>'],
    [
      '(quote: Hi author: A)',
      '<figure><blockquote>Hi</blockquote><figcaption>— A</figcaption></figure>'
    ]
  ])('%s', (text, html) => {
    expect(show(text)).toBe(normalize(html))
  })

  test('no frame, script or script URL gets through', () => {
    const text =
      '<iframe src="/a"></iframe> <script>a</script> [a](javascript:b) (link: javascript:b text: A)'
    expect(show(text)).not.toMatch(/<iframe|<script|="javascript/)
  })

  test('what looks like front matter is shown', () => {
    expect(show('---\na: word\n---')).toContain('word')
  })
})

test('a text over the limit is not parsed, and an own component is used', () => {
  const long = '*a* '.repeat(3000)

  expect(() => renderComment(long)).toThrow('at most')
  expect(inReact(long)).not.toContain('<em>')
  expect(inReact('(spoiler: a)')).toBe('<p><mark>a</mark></p>')
})

test('both compile as strict TypeScript, with no cast', () => {
  const folder = folderWith({'a.ts': forRender, 'b.tsx': forReact})
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --jsx react-jsx a.ts b.tsx'

  onTestFinished(folder.remove)
  expect(forRender + forReact).not.toContain(' as ')
  expect(
    run(
      folder.path(),
      process.execPath,
      join(root, 'node_modules/typescript/bin/tsc'),
      ...flags.split(' ')
    )
  ).toBe('')
})
