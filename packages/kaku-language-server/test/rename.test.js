import {afterAll, expect, test} from 'vitest'
import {createFolder} from '../../../test/support/command.js'
import {startServer} from '../../../test/support/server.js'
import {applied, serve} from './support.js'

const folder = createFolder()
const server = await startServer(folder)
let count = 0

afterAll(() => {
  server.stop()
  folder.remove()
})

function willRename(to, moves) {
  const files = moves.map((move) => ({oldUri: to.uriOf(move[0]), newUri: to.uriOf(move[1])}))
  return to.request('workspace/willRenameFiles', {files})
}

/** The text of a page after some moves, in a new site. */
async function after(page, text, ...moves) {
  const site = `site ${count++}`
  const targets = ['tea.md', 'a cup.png', 'guide/index.kaku', 'guide/steps.kaku', 'guide/pot.png']

  for (const name of targets) folder.write(`${site}/${name}`, '')
  folder.write(`${site}/${page}`, text)

  const edit = await willRename(
    server,
    moves.map((move) => move.split(' > ').map((name) => `${site}/${name}`))
  )
  const uri = server.uriOf(`${site}/${page}`)

  expect(Object.keys(edit?.changes ?? {}).filter((other) => other !== uri)).toEqual([])
  return applied(text, edit?.changes[uri] ?? [])
}

test.each([
  ['tea.md > green 🍵.md', 'tea.md?a&amp;b#c', 'green%20🍵.md?a&amp;b#c'],
  ['tea.md > b/tea.md', './tea', './b/tea'],
  ['tea.md > tea.kaku', 'tea.html', 'tea.html'],
  ['tea.md > pot.kaku', 'tea.html#a', 'pot.html#a'],
  ['tea.md > pot.txt', 'tea', 'pot.txt'],
  ['tea.md > pot.md', 't&#101;%61\\.md', 'pot.md'],
  ['tea.md > a: (b) #1,', 'tea.md', 'a%3A%20\\(b\\)%20%231%2C'],
  ['a cup.png > b/a mug.png', '<a cup.png>', '<b/a mug.png>'],
  ['a cup.png > mug.png', 'a%20cup.png', 'mug.png'],
  ['guide > manual', 'guide/', 'manual/'],
  ['guide > b/manual', 'guide/steps#a', 'b/manual/steps#a'],
  ['guide/index.kaku > guide/start.kaku', 'guide', 'guide/start'],
  ['guide/index.kaku > manual/index.md', 'guide/', 'manual/'],
  ['tea.md > tea/index.md', 'tea/', 'tea/'],
  ['tea.md > tea/index.md', 'tea#a', 'tea#a'],
  ['tea.md > pot/index.md', 'tea/', 'pot/'],
  ['tea.md > guide.kaku', 'guide', 'guide/index.kaku'],
  ['tea.md > @pot.md', 'tea.md', '%40pot.md'],
  ['guide > manual', 'guidebook/a', 'guidebook/a'],
  ['tea.md > pot.md', 'https://a.example/tea.md', 'https://a.example/tea.md']
])('%s makes %s into %s', async (move, from, to) => {
  const page = (address) =>
    `😀\r\n\r\n😀 (link: ${address} text: tea.md) [a](${address} "b") \`(link: ${from})\`\r\n\r\n[c]: ${address}\r\n`

  expect(await after('a.kaku', page(from), move)).toBe(page(to))
})

test.each([
  ['a cup.png > a mug.png', '(image: "a cup.png" Alt: A)', '(image: a%20mug.png Alt: A)'],
  ['tea.md > pot.md', '(link：“tea.md#a” text：A)', '(link：pot.md#a text：A)'],
  ['guide/pot.png > guide/cup.png', '(image: guide\\pot.png)', '(image: guide/cup.png)'],
  [
    'tea.md > pot.md',
    '(audio: a.mp3 fallback: b.ogg, tea.md)',
    '(audio: a.mp3 fallback: b.ogg, pot.md)'
  ]
])('%s makes %j into %j', async (move, from, to) => {
  expect(await after('a.md', from, move)).toBe(to)
})

test.each([
  [
    'a.kaku',
    'a.kaku > guide/a.kaku',
    'tea.md guide/pot.png #a gone.xml /b',
    '../tea.md pot.png #a ../gone.xml /b'
  ],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a site's template
  ['a.kaku', 'a.kaku > p/a.kaku', '@/a.png ~/a $lib/a ${base}/a', '@/a.png ~/a $lib/a ${base}/a'],
  ['a.kaku', 'a.kaku > b.kaku', 'a.kaku#a ./guide/../tea', 'b.kaku#a ./guide/../tea'],
  [
    'guide/a.kaku',
    'guide/a.kaku > a.kaku',
    '../tea.md . pot.png',
    './tea.md ./guide guide/pot.png'
  ],
  ['guide/a.kaku', 'guide > b/c', '../tea.md pot.png ./ ..', '../../tea.md pot.png ./ ../..'],
  ['guide/a.kaku', 'guide > manual', '../guide/pot.png ../tea', './pot.png ../tea'],
  ['guide/a.kaku', 'guide/index.kaku > guide/b.kaku', '.', './b']
])('in %s, %s makes %s into %s', async (name, move, from, to) => {
  const page = (addresses) =>
    addresses
      .split(' ')
      .map((address) => `(link: ${address})`)
      .join('\n')

  expect(await after(name, page(from), move)).toBe(page(to))
})

test('files that move together keep their addresses to each other', async () => {
  expect(
    await after('a.kaku', '(link: tea.md) (link: guide)', 'a.kaku > b/a.kaku', 'tea.md > b/tea.md')
  ).toBe('(link: tea.md) (link: ../guide)')
})

test('in Markdown, only tags change', async () => {
  expect(await after('a.md', '(link: ./tea.md) [a](tea.md)', 'tea.md > b.md')).toBe(
    '(link: ./b.md) [a](tea.md)'
  )
})

test('a rename covers all folders and unsaved text, but not what it must leave alone', async () => {
  const link = '(link: ../one/tea.md text: a)'
  const {server} = await serve(
    {
      'one/tea.md': '',
      'one/open.kaku': '',
      'one/root.kaku': '(link: /tea.md)',
      'one/latin.kaku': Buffer.from(`é ${link}`, 'latin1'),
      'one/node_modules/a.md': link,
      'two b/marked.md': `\ufeff${link}`,
      'off/a.md': link
    },
    (uri) => ({markdown: !uri?.endsWith('off')}),
    {roots: ['one', 'two b', 'off']}
  )
  await server.open('one/open.kaku', `\n${link}`)
  const {changes} = await willRename(server, [['one/tea.md', 'one/pot.md']])
  const edit = (line, newText) => [
    {range: expect.objectContaining({start: {line, character: 7}}), newText}
  ]

  expect(changes).toEqual({
    [server.uriOf('one/open.kaku')]: edit(1, './pot.md'),
    [server.uriOf('one/root.kaku')]: edit(0, '/pot.md'),
    [server.uriOf('two b/marked.md')]: edit(0, '../one/pot.md')
  })
  expect(server.messages).toEqual([expect.stringMatching(/latin\.kaku: is not UTF-8 on line 1/)])
})

test('of 1,000 pages, only those that can name the target are parsed', async () => {
  const pages = Array.from({length: 1000}, (_, index) => [
    `part ${index % 10}/page-${index}.kaku`,
    `(seen: ${index}) page-7 (link: ../part%20${(index + 1) % 10}/page-${index + 1} text: Next)`
  ])
  const {folder, server} = await serve(
    {
      ...Object.fromEntries(pages),
      'k.mjs': `import {appendFileSync} from 'node:fs'
        const element = (value) => (appendFileSync('log', value + ' '), {tagName: 'b', properties: {}, children: []})
        export default {tags: {seen: {value: 'string', element}}}`
    },
    {config: 'k.mjs'}
  )
  const {changes} = await willRename(server, [['part 7/page-7.kaku', 'part 7/seven.kaku']])

  expect(Object.keys(changes)).toEqual([server.uriOf('part 6/page-6.kaku')])
  expect(new Set(folder.read('log').trim().split(' '))).toEqual(new Set(['6', '7']))
})

test('an include follows its file, and is checked, opened and completed', async () => {
  const text = '(include: b.md#a shift: 1)\n\n(include: gone.md)\n\n(include: tax)'
  const {server} = await serve({'b.md': '# A'})
  const diagnostics = await server.open('a.kaku', text)
  const {changes} = await willRename(server, [['b.md', 'my c.md']])
  const position = {line: 0, character: 11}

  expect(applied(text, changes[server.uriOf('a.kaku')])).toBe(text.replace('b.md', 'my%20c.md'))
  expect(diagnostics).toMatchObject([{code: 'missing-file', range: {start: {line: 2}}}])
  expect(await server.ask('definition', 'a.kaku', {position})).toMatchObject({
    uri: server.uriOf('b.md')
  })
  expect(await server.ask('completion', 'a.kaku', {position})).toMatchObject([{label: 'b.md'}])
})

test('edits fit a text that is typed in meanwhile, and carry its version', async () => {
  const link = '(link: t.kaku text: t)'
  const pages = Array.from({length: 100}, (_, index) => [`p${index}.kaku`, link])
  const capabilities = {workspace: {workspaceEdit: {documentChanges: true}}}
  const {server} = await serve(
    {'a.kaku': link, 't.kaku': '', ...Object.fromEntries(pages)},
    {},
    {capabilities}
  )
  const uri = server.uriOf('a.kaku')

  await server.open('a.kaku', link)
  const answer = willRename(server, [['t.kaku', 'u.kaku']])
  server.notify('textDocument/didChange', {
    textDocument: {uri, version: 2},
    contentChanges: [{text: `Tea ${link}`}]
  })
  const {textDocument, edits} = (await answer).documentChanges.find(
    (one) => one.textDocument.uri === uri
  )

  expect(textDocument.version).toBe(2)
  expect(applied(`Tea ${link}`, edits)).toBe('Tea (link: u.kaku text: t)')
})

test.each([
  ['See (image: <a cup.png>).', 'See (image: <cup.dat> figcaption:).'],
  ['See (image: <a cup.png> alt: A).', 'See (image: <cup.dat> alt: A).']
])('a tag that its new URL would turn into prose gets an empty key: %s', async (text, edited) => {
  expect(await after('a.md', text, 'a cup.png > cup.dat')).toBe(edited)
})
