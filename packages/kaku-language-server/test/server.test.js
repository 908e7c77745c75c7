import {afterAll, expect, onTestFinished, test} from 'vitest'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {createFolder} from '../../../test/support/command.js'
import {startServer} from '../../../test/support/server.js'

const folder = createFolder({
  'pictures/a cup.png': '',
  'kaku.config.js': "throw new Error('It was run')",
  'tags.mjs':
    "console.log('noise')\nexport default {tags: {badge: {value: 'string', keys: {tone: {kind: 'string', required: true}}, element: 'b'}}}"
})
const server = await startServer(folder)
const applied = (text, edits) =>
  TextDocument.applyEdits(TextDocument.create('', '', 1, text), edits)
let count = 0

afterAll(() => {
  server.stop()
  folder.remove()
})

/** Ask about the place of the `|` in a new document. */
async function askAt(method, marked, extension = 'kaku', to = server) {
  const name = `${count++}.${extension}`
  const text = marked.replace('|', '')
  const position = TextDocument.create('', '', 1, text).positionAt(marked.indexOf('|'))

  await to.open(name, text)
  return to.ask(method, name, {position})
}

test.each([
  ['a.kaku', 'plaintext'],
  ['a.md', 'plaintext'],
  ['a.mdx', 'plaintext'],
  ['untitled:Untitled-1', 'kaku']
])('%s gets warnings in UTF-16 ranges, and their fixes', async (name, language) => {
  const text = '---\r\na: b\r\n---\r\n😀\t(link: /é text: a) (imgae: a.png alt: A)'
  const range = {start: {line: 3, character: 23}, end: {line: 3, character: 28}}

  expect(await server.open(name, text, language)).toMatchObject([
    {range, code: 'mistyped-tag', severity: 2}
  ])

  const [action] = await server.ask('codeAction', name, {
    range: {start: range.end, end: range.end},
    context: {diagnostics: []}
  })
  expect(applied(text, action.edit.changes[server.uriOf(name)])).toBe(
    text.replace('imgae', 'image')
  )
})

test('a burst of keystrokes causes one run', async () => {
  await server.open('burst.kaku', '')
  const diagnostics = server.next('burst.kaku')
  const uri = server.uriOf('burst.kaku')

  for (const [character, text] of [...'(image: a.png)'].entries()) {
    const place = {line: 0, character}
    server.notify('textDocument/didChange', {
      textDocument: {uri, version: character + 2},
      contentChanges: [{range: {start: place, end: place}, text}]
    })
  }

  expect(await diagnostics).toMatchObject([{code: 'missing-alt'}])
  expect(server.published.filter((one) => one.uri === uri).map(({version}) => version)).toEqual([
    1, 15
  ])
})

test('broken MDX is an error with its place', async () => {
  expect(await server.open('broken.mdx', 'a\n\n{b')).toMatchObject([
    {severity: 1, range: {start: {line: 2}}}
  ])
})

test.each([
  ['a (im|', 'link image video audio quote details'],
  ['(link: /a |', 'text label title'],
  ['(link: /a t| label: b)', 'text title'],
  ['(video: a.mp4 |)', 'autoplay figcaption'],
  ['(video: a.mp4 autoplay |', 'figcaption'],
  ['(video: a.mp4 figcaption: b |', ''],
  ['> (quote: a (link: /b) author: c\n> |', 'source link'],
  ['(quote: a author: (link: /b |', 'text label title'],
  ['(quote: author: a\nb\n\nc\n|\n)', 'source link'],
  ['(image: pictures/|', 'a cup.png'],
  ['(link: /a) |', ''],
  ['(link: /a\n\n|', ''],
  ['[a](|', ''],
  ['```\n(|\n```', '']
])('%j completes', async (marked, labels) => {
  for (const extension of ['kaku', 'md']) {
    expect((await askAt('completion', marked, extension)).map(({label}) => label).join(' ')).toBe(
      labels
    )
  }
})

test.each([
  ['(image: pictures/a|', '(image: pictures/a%20cup.png'],
  ['😀 (link: /a te|', '😀 (link: /a text: ']
])('the first completion of %j replaces what is typed', async (marked, result) => {
  const [{textEdit}] = await askAt('completion', marked)
  expect(applied(marked.replace('|', ''), [textEdit])).toBe(result)
})

test.each([
  ['(ima|ge: a.png)', /\(image: address alt: … figcaption: …\)/],
  ['(image: a.png a|lt: b)', /plain text, required.*decorative/s],
  ['(video: a.mp4 auto|play)', /a flag/],
  ['(quote:\na\nauth|or: b)', /Who said it/],
  ['(image: a.png alt: an a|lt)', /^none$/]
])('hover on %j', async (marked, text) => {
  expect((await askAt('hover', marked))?.contents.value ?? 'none').toMatch(text)
})

test('the outline nests headings, in long forms too', async () => {
  await server.open('outline.kaku', '# (link: /a text: A)\n<\n## B\n>\n# C')

  expect(await server.ask('documentSymbol', 'outline.kaku')).toMatchObject([
    {name: 'A', range: {end: {line: 4}}, children: [{name: 'B'}]},
    {name: 'C'}
  ])
})

test('formatting edits only the lines that change', async () => {
  const text = '$__a__$\r\n\r\n* (link:  /a )\r\n\r\nb\r\n'
  await server.open('format.kaku', text)
  const edits = await server.ask('formatting', 'format.kaku', {
    options: {tabSize: 2, insertSpaces: true}
  })

  expect(edits).toHaveLength(1)
  expect(applied(text, edits)).toBe('$__a__$\r\n\r\n- (link: /a)\r\n\r\nb\r\n')
})

test('a config runs only when the settings name it, and a broken one gives a message', async () => {
  const own = await startServer(folder, {config: 'tags.mjs', extras: true})
  onTestFinished(own.stop)

  expect(server.messages).toEqual([])
  expect(await own.open('a.kaku', '(badge: a) (link: /a target: _top)')).toMatchObject([
    {code: 'missing-tone'}
  ])
  expect(await askAt('completion', '(badge: a |', 'kaku', own)).toMatchObject([{label: 'tone'}])

  const diagnostics = own.next('a.kaku')
  own.notify('workspace/didChangeConfiguration', {
    settings: {kaku: {config: 'kaku.config.js', dialect: 'other'}}
  })

  expect(await diagnostics).toMatchObject([{code: 'unknown-key'}])
  expect(own.messages).toEqual([
    expect.stringContaining('kaku.config.js: It was run'),
    expect.stringContaining('`other`')
  ])
})
