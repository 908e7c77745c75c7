import {rmSync} from 'node:fs'
import {afterAll, expect, test} from 'vitest'
import {createFolder} from '../../../test/support/command.js'
import {startServer} from '../../../test/support/server.js'
import {askAt, serve, textAt} from './support.js'

const folder = createFolder({
  'a cup (2).png': '',
  'green 🍵.md':
    '---\r\ntitle: Tea\r\n---\r\n# Green\r\n\r\n## Brew it\r\n\r\n## Brew it\r\n\r\n## Thé {#own}\r\n',
  'guide/index.kaku': '# Guide\n\n## Steps'
})
const server = await startServer(folder)
const tea = 'green%20🍵'
let count = 0

afterAll(() => {
  server.stop()
  folder.remove()
})

/** Each link of a text, as its source and its target from the folder. */
async function linksIn(text, extension = 'kaku') {
  const name = `page-${count++}.${extension}`
  await server.open(name, text)

  return (await server.ask('documentLink', name)).map(({range, target}) => [
    textAt(text, range),
    decodeURI(target.replace(server.uriOf(name), 'self').replace(`${server.uriOf('')}/`, ''))
  ])
}

test.each([
  [`😀\r\n😀 (link: ${tea}.md text: A)`, `${tea}.md`, 'green 🍵.md'],
  [`(link: ${tea}.html#brew-it-1 text: A)`, `${tea}.html#brew-it-1`, 'green 🍵.md#L8,1'],
  ['(link: guide/#steps, text: A)', 'guide/#steps', 'guide/index.kaku#L3,1'],
  ['(link: /guide text: A)', '/guide', 'guide/index.kaku'],
  ['\ufeff(image: <a cup (2).png> alt: A)', 'a cup (2).png', 'a cup (2).png'],
  ['> (image: a cup\n> \\(2\\).png alt: A)', 'a cup\n> \\(2\\).png', 'a cup (2).png'],
  ['(video: //a.example/b.webm\nposter: a%20cup%20(2).png)', 'a%20cup%20(2).png', 'a cup (2).png'],
  ['(quote:\nA\n\nB\nlink: guide\n)', 'guide', 'guide/index.kaku'],
  ['(link：“guide/#steps” Text : A)', '“guide/#steps”', 'guide/index.kaku#L3,1'],
  ['(link: guide\\index.kaku text: A)', 'guide\\index.kaku', 'guide/index.kaku'],
  ['(link: www.a.example/b text: A)', 'www.a.example/b', 'https://www.a.example/b'],
  ['a\n\n# B\n\n(link: #b)', '#b', 'self#L3,1'],
  ['(link: https://a.example/?b&amp;c)', 'https://a.example/?b&amp;c', 'https://a.example/?b&c']
])('in %j, the address is a link', async (text, ...link) => {
  for (const extension of ['kaku', 'md']) expect(await linksIn(text, extension)).toEqual([link])
})

test("Markdown's spellings are links in .kaku, and are left to others in Markdown", async () => {
  const text = '[a](guide "T") ![b](<a cup (2).png>) [c][d]\n\n[d]: guide/#steps'

  expect(await linksIn(text)).toEqual([
    ['guide', 'guide/index.kaku'],
    ['a cup (2).png', 'a cup (2).png'],
    ['guide/#steps', 'guide/index.kaku#L3,1'],
    ['[c][d]', 'guide/index.kaku#L3,1']
  ])
  expect(await linksIn(text, 'md')).toEqual([])
  expect(await server.open('others.md', '[a](gone)')).toEqual([])
})

test('code, a missing file and a command are no links', async () => {
  expect(await linksIn('`(link: guide)` (link: gone) (link: command:a) (link: /gone)')).toEqual([])
})

test.each([
  [`😀\r\n(link: ${tea}#br|ew-it text: A)`, 'green 🍵.md', 5],
  [`[A](${tea}.md#o|wn)`, 'green 🍵.md', 9],
  ['(link: gui|de#gone)', 'guide/index.kaku', 0]
])('the definition of %j is its file and heading', async (marked, name, line) => {
  expect(await askAt(server, 'definition', marked)).toMatchObject({
    uri: server.uriOf(name),
    range: {start: {line}}
  })
})

test.each([
  [`(link: ${tea}.md#|`, 'green brew-it brew-it-1 thé-own own'],
  ['# 😀 A\r\n\r\n# B\r\n\r\n[a](#|', '-a b'],
  ['(link: guide/#st| text: a)', 'guide steps'],
  ['(link: gone#|', ''],
  ['(link: https://a.example#|', '']
])('anchors complete in %j', async (marked, labels) => {
  expect((await askAt(server, 'completion', marked)).map(({label}) => label).join(' ')).toBe(labels)
})

test('the warnings are those of `check --links`', async () => {
  const addresses = `gone guide guide/ guide.html guide#steps guide#gone ${tea}#own ${tea}#brew-it-2 #top #here #gone #fn:1 #here:~:text=a @/b.md /gone {{a}} https://a.example ?a`
  const spellings = ['(link: $ text: a)', '[a]($)', '(image: $ alt: a)', '(quote: a link: $)']
  const lines = addresses
    .split(' ')
    .flatMap((address) => spellings.map((text) => text.replace('$', address)))
  const text = ['# Here', ...lines].join('\r\n\r\n')

  folder.write('all.kaku', text)
  const {stdout, stderr} = folder.kaku(['check', '--links', 'all.kaku'])
  const reported = [...(stdout + stderr).matchAll(/^(\d+):\S+ +warning (.*?) +(missing-\w+)/gm)]

  expect(reported.length).toBeGreaterThan(15)
  expect(
    (await server.open('all.kaku', text)).map(({range, message, code}) => [
      `${range.start.line + 1}`,
      message,
      code
    ])
  ).toEqual(reported.map((match) => match.slice(1)))
})

test('warnings follow the disk, and the unsaved text of other files', async () => {
  const {folder, server} = await serve({'b.kaku': '# Old', 'c.png': ''})
  const text = '😀 (link: b.kaku#old) (image: c.png alt: C)'
  const after = async (action) => {
    const diagnostics = server.next('a.kaku')
    action()
    return (await diagnostics).map(({code, range}) => `${code} ${textAt(text, range)}`)
  }

  expect(await server.open('a.kaku', text)).toEqual([])
  expect(await after(() => server.open('b.kaku', '# New'))).toEqual(['missing-anchor b.kaku#old'])
  expect(
    await after(() => {
      rmSync(folder.path('c.png'))
      server.notify('textDocument/didClose', {textDocument: {uri: server.uriOf('b.kaku')}})
    })
  ).toEqual(['missing-file c.png'])
})

test('a file that was never saved has only its own anchors checked', async () => {
  expect(await server.open('untitled:a', '(link: gone) (link: #gone)', 'kaku')).toMatchObject([
    {code: 'missing-anchor'}
  ])
})
