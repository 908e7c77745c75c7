import {afterAll, expect, test} from 'vitest'
import {createFolder} from '../../../test/support/command.js'
import {startServer} from '../../../test/support/server.js'
import {applied, askAt, serve} from './support.js'

const folder = createFolder({
  'pictures/a cup.png': ''
})
const server = await startServer(folder, {checkLinks: false})
const allTags = `link image video audio quote details abbr caution danger email file gallery important info kbd note tel tip vimeo warning youtube`
const layout = 'width height align'

afterAll(() => {
  server.stop()
  folder.remove()
})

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

test('a suggestion is offered, but not as the preferred action', async () => {
  const text = '(quote: Hi autor: A) (image: a.png atl: A)'
  await server.open('guess.kaku', text)
  const range = {start: {line: 0, character: 0}, end: {line: 0, character: text.length}}

  expect(
    await server.ask('codeAction', 'guess.kaku', {range, context: {diagnostics: []}})
  ).toMatchObject([
    {title: 'Replace `autor` with `author`', isPreferred: false},
    {title: 'Replace `atl` with `alt`', isPreferred: true}
  ])
})

test("the cursor on a long form's closer highlights its opener, and the reverse", async () => {
  await server.open('pairs.kaku', '(quote:\n<\n(a)\n>\nauthor: A)\n\n(quote:\nb (c)')
  const at = async (line, character) =>
    (await server.ask('documentHighlight', 'pairs.kaku', {position: {line, character}}))?.map(
      ({range: {start, end}}) => `${start.line}:${start.character}-${end.character}`
    )

  expect([await at(0, 3), await at(4, 9)]).toEqual([
    ['0:0-7', '4:9-10'],
    ['0:0-7', '4:9-10']
  ])
  expect(await at(3, 0)).toEqual(['1:0-1', '3:0-1'])
  expect([await at(2, 2), await at(6, 1)]).toEqual([undefined, undefined])
})

test.each([
  ['|<\na\n>', '0:0-1 2:0-1'],
  ['- |<\n  a\n  >', '0:2-3 2:2-3'],
  ['|(quote:\na\n)', '0:0-7 2:0-1'],
  ['(quote ：|\na\n)', '0:0-8 2:0-1'],
  ['(quo|te:\na\n) \n\nb', '0:0-7 2:0-1'],
  ['(quote:\r\na\r\n) |\r\n', '0:0-7 2:0-1'],
  ['<\na\n>|\t', '0:0-1 2:0-1']
])('in %j, both ends are highlighted', async (marked, ranges) => {
  const found = await askAt(server, 'documentHighlight', marked)
  const places = found.map(
    ({range: {start, end}}) => `${start.line}:${start.character}-${end.character}`
  )

  expect(places.join(' ')).toBe(ranges)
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
  ['a (im|', allTags],
  ['(link: /a |', 'text label title target rel'],
  ['(link: /a t| label: b)', 'text title target rel'],
  [
    '(video: a.mp4 |)',
    `autoplay figcaption controls loop muted fallback captions poster ${layout}`
  ],
  ['(video: a.mp4 autoplay |', `figcaption controls loop muted fallback captions poster ${layout}`],
  ['(video: a.mp4 figcaption: b |', `fallback captions poster ${layout}`],
  ['> (quote: a (link: /b) author: c\n> |', 'source link'],
  ['(quote: a author: (link: /b |', 'text label title target rel'],
  ['(quote: author: a\nb\n\nc\n|\n)', 'source link'],
  ['(image: pictures/|', 'a cup.png'],
  ['(image: a.png Alt : A align: l|', 'left right center'],
  ['(quote：\na\nlink：pictures/|\n)', 'a cup.png'],
  ['(note: a open: |)', 'true false'],
  ['(image: a.png alt: A link: pictures/|', 'a cup.png'],
  ['(note: a |', 'title open'],
  ['(link: /a) |', ''],
  ['(link: /a\n\n|', ''],
  ['(image: a.png alt: A\r\nfi|', `figcaption ${layout} title link`],
  ['(image: <pictures/a c|', 'a cup.png'],
  ['(quote:\r\na\r\nlink: pictures/|\r\n)', 'a cup.png'],
  ['---\na: (|\n---\n', ''],
  ['```\n(|\n```', '']
])('%j completes', async (marked, labels) => {
  for (const extension of ['kaku', 'md']) {
    expect(
      (await askAt(server, 'completion', marked, extension)).map(({label}) => label).join(' ')
    ).toBe(labels)
  }
})

test.each([
  ['(image: pictures/a|', '(image: pictures/a%20cup.png'],
  ['(image: <pictures/a c|', '(image: <pictures/a cup.png'],
  ['![😀](pictures/|', '![😀](pictures/a%20cup.png'],
  ['😀 (link: /a te|', '😀 (link: /a text: ']
])('the first completion of %j replaces what is typed', async (marked, result) => {
  const [{textEdit}] = await askAt(server, 'completion', marked)
  expect(applied(marked.replace('|', ''), [textEdit])).toBe(result)
})

test.each([
  ['(ima|ge: a.png)', /\(image: URL alt: … figcaption: …/],
  ['(image: a.png a|lt: b)', /plain text, required.*decorative/s],
  ['(image: a.png alt: A\r\nfig|caption: b)', /A caption/],
  ['(video: a.mp4 auto|play)', /a flag/],
  ['(quote:\na\nauth|or: b)', /Who said it/],
  ['(image: a.png A|lt : b)', /plain text/],
  ['(link: /a te|xt：b)', /text with markup/],
  ['(no|te: a)', /\(note: text title/],
  ['(image: a.png alt: Its wid|th: enormous)', /^none$/],
  ['(image: a.png alt: an a|lt)', /^none$/]
])('hover on %j', async (marked, text) => {
  expect((await askAt(server, 'hover', marked))?.contents.value ?? 'none').toMatch(text)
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

test.each([
  ['kaku', 'It was cold (|', ''],
  ['md', 'It was cold (|', ''],
  ['md', '(|', ''],
  ['md', '[a](pictures/|', ''],
  ['md', '(image: NASA |', ''],
  ['md', 'It works (note: v1.2 |', ''],
  ['kaku', 'and/|', ''],
  ['kaku', '(link: /a text: b |', ''],
  ['kaku', '> (|', allTags],
  ['md', '(image: a.png |)', `alt figcaption ${layout} title link`],
  ['md', '(image: pictures/|)', 'a cup.png']
])('in .%s, typing %j opens a list only in a tag', async (extension, marked, labels) => {
  const context = {triggerKind: 2, triggerCharacter: marked[marked.indexOf('|') - 1]}
  const items = await askAt(server, 'completion', marked, extension, {context})

  expect(items.map(({label}) => label).join(' ')).toBe(labels)
})

test.each([
  ['(|', 'link image video audio file vimeo youtube'],
  ['(quote: a |', 'link'],
  ['(image: |', 'pictures/']
])('after %j, what an address follows asks for the next list', async (marked, labels) => {
  const items = await askAt(server, 'completion', marked)
  const leading = items.filter(({command}) => command?.command === 'editor.action.triggerSuggest')

  expect(leading.map(({label}) => label).join(' ')).toBe(labels)
})

test.each([
  ['kaku', '0-15 2-3 5-7 9-15 12-13 17-21 19-21'],
  ['md', '9-15']
])('in .%s, these lines fold', async (extension, lines) => {
  const text =
    '# 😀\n\n+ a\n+ b\n\n```\n# c\n```\n\n(details: summary: D\ne\n\n## F\ng\n## H\n)\n\n# I\n\n- j\n  - k\n\x20 l\n\n'
  await server.open(`fold.${extension}`, text.replaceAll('\n', '\r\n'))
  const folds = await server.ask('foldingRange', `fold.${extension}`)

  expect(folds.map(({startLine, endLine}) => `${startLine}-${endLine}`).join(' ')).toBe(
    extension === 'kaku' ? `${lines} 20-21` : lines
  )
})

test.each([
  ['# A {#a}\n\n(image: a.png)', ['missing-alt']],
  ['# A{#a}\n\n(image: a.png)', ['missing-alt']],
  ['a\n\n<!-- truncate -->\n\n(image: a.png)', ['missing-alt']],
  ['<!--\n\n(image: a.png)\n\n-->', []],
  ['`<!--` (image: a.png) `-->` <!---->', ['missing-alt']],
  ['(image: a.png)\n\n<A', ['missing-alt', undefined]]
])('the MDX %j has the warnings %j', async (text, codes) => {
  const diagnostics = await server.open(`${encodeURIComponent(text)}.mdx`, text)
  expect(diagnostics.map(({code}) => code)).toEqual(codes)
})

test('MDX that its parser refuses is not formatted', async () => {
  await server.open('refused.mdx', '* a\n\n<A')
  expect(await server.ask('formatting', 'refused.mdx', {options: {}})).toEqual([])
  expect(server.logged.at(-1)).toContain(`cannot format ${server.uriOf('refused.mdx')}: `)
})

test('GFM is on, unless a setting turns it off', async () => {
  const table = '| a |\n| - |\n| b |'
  const without = await serve({}, {gfm: false})

  for (const one of [server, without.server]) await one.open('table.kaku', table)
  expect(await server.ask('foldingRange', 'table.kaku')).toHaveLength(1)
  expect(await without.server.ask('foldingRange', 'table.kaku')).toBeNull()
})

test('a `package.json` whose "kaku" is no path gives one message, and pages are still served', async () => {
  const {server} = await serve({'package.json': '{"kaku": {"extras": true}}'})

  for (const name of ['a.md', 'b.md'])
    expect(await server.open(name, '(image: /a.png)')).toMatchObject([{code: 'missing-alt'}])
  expect(server.messages).toEqual([expect.stringMatching(/runs no config.*must be the path/)])
})

test('`ignoreLinks` leaves out the URLs that it names', async () => {
  const {server} = await serve({}, {ignoreLinks: ['./api/*']})
  const diagnostics = await server.open('a.kaku', '(link: ./api/a)\n(link: ./gone)')

  expect(diagnostics).toMatchObject([{code: 'missing-file', range: {start: {line: 1}}}])
})

test('the language wins over the name', async () => {
  await server.open('named.md', '[@] a\n[x] b', 'kaku')
  await server.open('named.kaku', '[@] a\n[x] b', 'markdown')

  expect(await server.ask('foldingRange', 'named.md')).toHaveLength(1)
  expect(await server.ask('foldingRange', 'named.kaku')).toBeNull()
})

test('a position past the end of a line is its end', async () => {
  await server.open('past.kaku', '(link: /a te\r\nb')
  const [{textEdit}] = await server.ask('completion', 'past.kaku', {
    position: {line: 0, character: 99}
  })

  expect(textEdit.range).toEqual({start: {line: 0, character: 10}, end: {line: 0, character: 12}})
})

test('a client that declares nothing gets plain text, a flat outline and commands', async () => {
  const {server} = await serve({}, undefined, {capabilities: {}})
  const text = '# A\n\n## B\n\n(imgae: /a.png alt: A)'
  const place = {line: 4, character: 2}

  expect((await askAt(server, 'hover', '(li|nk: /a)')).contents).toMatchObject({
    kind: 'plaintext',
    value: /^\(link/
  })
  expect((await askAt(server, 'completion', '(|'))[0].documentation.kind).toBe('plaintext')

  await server.open('a.kaku', text)
  expect(await server.ask('documentSymbol', 'a.kaku')).toMatchObject([
    {name: 'A', location: {uri: server.uriOf('a.kaku')}},
    {name: 'B', containerName: 'A'}
  ])

  const [command] = await server.ask('codeAction', 'a.kaku', {
    range: {start: place, end: place},
    context: {diagnostics: []}
  })
  expect(server.capabilities.executeCommandProvider.commands).toEqual([command.command])
  await server.request('workspace/executeCommand', command)
  expect(applied(text, server.applied[0].changes[server.uriOf('a.kaku')])).toContain('(image:')
})

test('a file that is too large is left alone, with one message', async () => {
  const {server} = await serve({})
  const text = '(image: a.png)\n\n'.repeat(40_000)

  expect(await server.open('large.kaku', text)).toEqual([])
  expect(await server.open('large.md', 'No Kaku.\n\n'.repeat(60_000))).toEqual([])
  server.notify('textDocument/didChange', {
    textDocument: {uri: server.uriOf('large.kaku'), version: 2},
    contentChanges: [{text: `${text}a`}]
  })

  expect(await server.ask('documentSymbol', 'large.kaku')).toBeNull()
  expect(server.messages).toEqual([expect.stringMatching(/large\.kaku alone.*500,000/)])
})
