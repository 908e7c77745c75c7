import {expect, test} from 'vitest'
import {askAt, serve} from '../support.js'

const badge = (key) =>
  `{tags: {badge: {value: 'string', keys: {${key}: {kind: 'string', required: true}}, element: 'b'}}}`
const codesOf = (diagnostics) => diagnostics.map(({code}) => code)

test('a config runs only when the settings name it, and a broken one gives a message', async () => {
  const {server} = await serve(
    {
      'kaku.config.js': "throw new Error('It was run')",
      'tags.mjs': `console.log('noise')\nexport default ${badge('tone')}`
    },
    {config: 'tags.mjs', extras: true}
  )

  expect(codesOf(await server.open('a.kaku', '(badge: a) (link: /a target: _top)'))).toEqual([
    'missing-tone'
  ])
  expect(await askAt(server, 'completion', '(badge: a |')).toMatchObject([{label: 'tone'}])
  expect(server.messages).toEqual([])

  const diagnostics = server.next('a.kaku')
  server.notify('workspace/didChangeConfiguration', {
    settings: {kaku: {config: 'kaku.config.js', dialect: 'other'}}
  })

  expect(codesOf(await diagnostics)).toEqual(['invalid-value'])
  expect(server.messages).toEqual([
    expect.stringContaining('kaku.config.js: It was run'),
    expect.stringContaining('`other`')
  ])
})

test.each([
  ['a.mjs', '', 'a.mjs', 'export default'],
  ['a.cjs', '', 'a.cjs', 'module.exports ='],
  ['a.mjs', "export {default} from './my tags/b.mjs'", 'my tags/b.mjs', 'export default'],
  ['a.mjs', "export {default} from './b.cjs'", 'b.cjs', 'module.exports ='],
  ['a.cjs', "module.exports = require('./b.cjs')", 'b.cjs', 'module.exports ='],
  ['a.cjs', "module.exports = require('./b.cjs')", 'b.cjs', 'module.exports =', 'syntax error']
])('%s (%s) is read again when %s changes', async (config, source, changing, start, fault = '') => {
  const {folder, server} = await serve(
    {[config]: source, [changing]: `${start} ${badge('tone')}`},
    {config}
  )

  async function change(text) {
    const diagnostics = server.next('a.kaku')
    folder.write(changing, text)
    server.notify('workspace/didChangeWatchedFiles', {
      changes: [{uri: server.uriOf(changing), type: 2}]
    })
    return codesOf(await diagnostics)
  }

  expect(codesOf(await server.open('a.kaku', '(badge: a)'))).toEqual(['missing-tone'])
  if (fault) expect(await change(fault)).toEqual([])
  expect(await change(`${start} ${badge('colour')}`)).toEqual(['missing-colour'])
})

test('each folder has its own settings and config, also one that is added later', async () => {
  const settings = {one: {markdown: false}, 'two%20b': {checkLinks: false}}
  const {server} = await serve(
    {
      'one/k.mjs': `export default ${badge('tone')}`,
      'two b/k.mjs': `export default ${badge('hue')}`,
      'three/k.mjs': `export default ${badge('size')}`
    },
    (uri) => ({config: 'k.mjs', ...settings[uri?.split('/').at(-1)]}),
    {roots: ['one', 'two b', 'four']}
  )
  const check = async (name) => codesOf(await server.open(name, '(badge: a)\n\n(link: ./gone)'))

  expect(await check('one/a.kaku')).toEqual(['missing-tone', 'missing-file'])
  expect(await check('one/a.md')).toEqual([])
  expect(await server.ask('hover', 'one/a.md', {position: {line: 2, character: 2}})).toBeNull()
  expect(await check('two b/a.md')).toEqual(['missing-hue'])
  // It has no such config, so that of the first folder counts.
  expect(await check('four/a.md')).toEqual(['missing-tone', 'missing-file'])

  server.notify('workspace/didChangeWorkspaceFolders', {
    event: {added: [{name: 'three', uri: server.uriOf('three')}], removed: []}
  })
  expect(await check('three/a.md')).toEqual(['missing-size', 'missing-file'])
})

test.each([
  ["{throw new Error('No luck')}", 'No luck'],
  ['"<b>"', 'made with `h`']
])('an element that does %s is a warning at its tag', async (body, reason) => {
  const {server} = await serve(
    {'k.mjs': `export default {tags: {boom: {value: 'markup', element: () => ${body}}}}`},
    {config: 'k.mjs'}
  )

  expect(await server.open('a.kaku', '# A\n\nb (boom: c) (image: /a.png)')).toMatchObject([
    {code: 'missing-alt'},
    {
      code: 'failed-element',
      severity: 2,
      message: expect.stringContaining(reason),
      range: {start: {line: 2, character: 2}, end: {line: 2, character: 11}}
    }
  ])
  expect(await server.ask('documentSymbol', 'a.kaku')).toHaveLength(1)
})

test('an unchanged file is parsed once', async () => {
  const {folder, server} = await serve(
    {
      'k.mjs': `import {appendFileSync} from 'node:fs'
        export default {tags: {seen: {value: 'string', element: 'b', bare: () => !appendFileSync('log', '.')}}}`
    },
    {config: 'k.mjs'}
  )
  const position = {line: 2, character: 2}

  await server.open('a.md', '# A (seen: a)\n\n(link: #a text: b)')
  const afterOneParse = folder.read('log')

  for (const method of [
    'hover',
    'completion',
    'documentSymbol',
    'foldingRange',
    'documentLink',
    'definition'
  ])
    await server.ask(method, 'a.md', {position})
  expect(folder.read('log')).toBe(afterOneParse)
})

test('`ignoreWarnings` drops rules, and `warnings` fails nothing', async () => {
  const settings = {ignoreWarnings: ['missing-alt', 'missing-file'], warnings: 'error'}
  const {server} = await serve({}, settings)

  expect(codesOf(await server.open('a.kaku', '(image: a.png) (link: /a txt: A)'))).toEqual([
    'mistyped-key'
  ])
})

test('descriptions show on hover, and choices and ready-made tags complete', async () => {
  const tone = {kind: 'string', oneOf: ['info', 'warning'], description: 'Its colour.'}
  const badge = {value: 'string', keys: {tone}, element: 'b', description: 'A small label.'}
  const {server} = await serve({}, {tags: {badge}})
  const helpAt = async (text) => (await askAt(server, 'hover', text)).contents.value
  const labelsAt = async (text) => (await askAt(server, 'completion', text)).map(({label}) => label)

  expect(await helpAt('(bad|ge: a)')).toContain('A small label.')
  expect(await helpAt('(badge: a to|ne: info)')).toMatch(/Its colour\..*`info`, `warning`/s)
  expect(await helpAt('(you|tube: a)')).toContain('A video from YouTube')
  expect(await labelsAt('(badge: a tone: w|)')).toEqual(['info', 'warning'])
  expect(await labelsAt('(youtube: a |')).toEqual(['title', 'figcaption'])
})
