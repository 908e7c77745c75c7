// The command and the language server, installed from packs, on Windows' Node under Wine.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {afterAll, beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {root, run} from '../support/command.js'
import {pack} from '../support/pack.js'
import {createWindows} from '../support/wine.js'

const modules = String.raw`C:\My site\node_modules`
const bin = String.raw`${modules}\kaku-markup\bin\kaku.js`
const serverBin = String.raw`${modules}\kaku-language-server\bin\kaku-language-server.js`
let windows
let count = 0

beforeAll(() => {
  windows = createWindows()
  windows.drive.write('My site/package.json', '{}')

  const packs = pack(windows.drive, /^(?!kaku-(?:markup|language-server)\.)/)
  run(windows.drive.path('My site'), 'npm', 'install', '--prefer-offline', '--no-audit', ...packs)
})

afterAll(() => windows?.remove())

/** A new folder in `C:\My site`, with these files. */
function createSite(files) {
  const name = `My site/part ${count++}`
  const site = {
    name,
    windowsPath: `C:\\${name.replace('/', '\\')}`,
    read: (file) => windows.drive.read(`${name}/${file}`),
    write: (file, content) => windows.drive.write(`${name}/${file}`, content),
    list: (folder = '') =>
      readdirSync(windows.drive.path(`${name}/${folder}`), {recursive: true}).sort(),
    node: (parameters, env) => windows.node(name, parameters, env),
    kaku: (...parameters) => site.node([bin, ...parameters])
  }

  for (const [file, content] of Object.entries(files)) site.write(file, content)
  return site
}

describe('the command', () => {
  test('builds a folder, with a config, includes and assets', () => {
    const site = createSite({
      'my tags.mjs': "export default {tags: {os: {value: 'markup', element: process.platform}}}",
      'src/thé.kaku': '(os: a)\r\n\r\n(include: parts/b.kaku)\r\n',
      'src/parts/b.kaku': '(image: img/a.png alt: A)\r\n',
      'src/parts/img/a.png': 'picture'
    })
    const flags = ['--assets', '--include', '--config', `${site.windowsPath}\\my tags.mjs`]

    expect(site.kaku('.\\src\\', '-o', 'my out', ...flags)).toMatchObject({status: 0, stderr: ''})
    expect(site.read('my out/thé.html')).toMatch(/<win32>a<\/win32>.*src="parts\/img\/a\.png"/s)
    expect(site.read('my out/parts/img/a.png')).toBe('picture')
  })

  test('expands wildcards, which the shell does not', () => {
    const slip = '(image: /a.png)'
    const site = createSite({'a.kaku': slip, 'B.KAKU': slip, 'c.md': slip, 'my d/e.kaku': slip})
    const {status, stderr} = site.kaku('check', '*.kaku', `${site.windowsPath}\\*\\?.kaku`)

    expect(status).toBe(1)
    expect(stderr.match(/^.+\.kaku$/gim).sort()).toEqual([
      'B.KAKU',
      `${site.windowsPath}\\my d\\e.kaku`,
      'a.kaku'
    ])
    expect(site.kaku('check', '*.txt').stderr).toContain('*.txt: no such file')
  })

  test('--watch builds a page again when it is saved', () => {
    const site = createSite({
      'src/a.kaku': 'old',
      'save.cjs': `const fs = require('node:fs')
        const child = require('node:child_process').spawn(process.execPath, process.argv.slice(2))
        child.stderr.on('data', (said) => {
          if (said.includes('watching')) fs.writeFileSync('src/a.kaku', 'new')
          else if (fs.readFileSync('out/a.html').includes('new')) child.kill()
        })`
    })

    expect(site.node(['save.cjs', bin, 'src', '-o', 'out', '--watch']).status).toBe(0)
    expect(site.read('out/a.html')).toContain('<p>new</p>')
  })

  test('takes NUL as it takes /dev/null', () => {
    const site = createSite({'a.kaku': 'a', 'b.kaku': 'b'})

    expect(site.kaku('a.kaku', '-o', 'NUL')).toEqual({status: 0, stdout: '', stderr: ''})
    expect(site.kaku('a.kaku', 'b.kaku', '-o', 'nul')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('NUL is no folder')
    })
    expect(site.list()).toEqual(['a.kaku', 'b.kaku'])
  })

  test('--assets never publishes a source that a link spells in another case', () => {
    const site = createSite({'src/a.md': '[b](B.md)', 'src/b.md': 'b'})
    const {stderr} = site.kaku('src', '-o', 'out', '--assets')

    expect(site.list('out')).toEqual(['a.html', 'b.html'])
    expect(stderr).toContain('B.md')
  })

  test('check --links reports what it reports on Linux', () => {
    const wrong = [
      'B.md',
      'IMG/a.png',
      'img\\a.png',
      'img%5Ca.png',
      '%2F%2Fshare.invalid/share/a.png',
      '%5C%5Cshare.invalid/share/a.png'
    ]
    const site = createSite({
      'a.md': [...wrong, 'b.md', 'img/a.png'].map((address) => `[a](${address})`).join('\n'),
      'b.md': '',
      'img/a.png': ''
    })
    const {status, stderr} = site.kaku('check', '--links', 'a.md')
    const lines = [...stderr.matchAll(/^(\d+):.* missing-file /gm)].map(([, line]) => line - 1)

    expect(status).toBe(1)
    expect(lines).toEqual([...wrong.keys()])
  })
})

describe('a file that another program has open', () => {
  const holder = `const [flags, files, ...parameters] = process.argv.slice(2)
    for (const file of files.split(',')) require('node:fs').openSync(file, Number(flags))
    const {status, stderr} = require('node:child_process').spawnSync(process.execPath, parameters)
    process.stderr.write(stderr)
    process.exitCode = status`
  // libuv's UV_FS_O_EXLOCK shares the file with nobody.
  const [shared, exclusive] = ['0', '0x10000000']

  test.each([shared, exclusive])('stays as it was, and nothing is left beside it (%s)', (flags) => {
    const site = createSite({
      'hold.cjs': holder,
      'src/a.kaku': '(link:/a     text:b)',
      'out/a.html': 'old'
    })
    const refusal = {status: 1, stderr: expect.stringMatching(/another program/)}

    expect(
      site.node(['hold.cjs', flags, 'src/a.kaku', bin, 'format', '--write', 'src/a.kaku'])
    ).toMatchObject(refusal)
    expect(site.node(['hold.cjs', flags, 'out/a.html', bin, 'src', '-o', 'out'])).toMatchObject(
      refusal
    )
    expect([site.read('src/a.kaku'), site.read('out/a.html')]).toEqual([
      '(link:/a     text:b)',
      'old'
    ])
    expect([site.list('src'), site.list('out')]).toEqual([['a.kaku'], ['a.html']])
  })
})

describe('the language server', () => {
  /** Start it, with the URIs that VS Code sends: `file:///c%3A/…`. */
  async function serve(site, settings = {}) {
    const connection = await windows.connect(site.name, [serverBin, '--stdio'])
    const uriOf = (file, drive = 'c%3A') => `file:///${drive}/${encodeURI(`${site.name}/${file}`)}`
    /** Send a notification, and give the codes of the diagnostics that come of it. */
    const notify = (method, parameters) =>
      new Promise((resolve) => {
        connection.onNotification('textDocument/publishDiagnostics', ({diagnostics}) =>
          resolve(diagnostics.map(({code}) => code))
        )
        connection.sendNotification(method, parameters)
      })
    const open = (file, text) =>
      notify('textDocument/didOpen', {
        textDocument: {uri: uriOf(file), languageId: 'kaku', version: 1, text}
      })

    onTestFinished(() => connection.dispose())
    connection.onRequest('workspace/configuration', ({items}) => items.map(() => settings))
    connection.listen()
    await connection.sendRequest('initialize', {
      processId: null,
      workspaceFolders: [{name: 'site', uri: uriOf('')}],
      capabilities: {workspace: {configuration: true, workspaceFolders: true}}
    })
    await connection.sendNotification('initialized', {})
    return {connection, uriOf, notify, open}
  }

  test('checks links, and reads a config again when a file that it imports changes', async () => {
    const tags = (key) =>
      `export default {tags: {badge: {value: 'string', keys: {${key}: {kind: 'string', required: true}}, element: 'b'}}}`
    const site = createSite({
      'k.mjs': "export {default} from './my tags/b.mjs'",
      'my tags/b.mjs': tags('tone'),
      'b.kaku': ''
    })
    const {uriOf, notify, open} = await serve(site, {config: 'k.mjs'})

    expect(await open('a.kaku', '(badge: a) (link: ./b.kaku) (link: ./B.kaku)')).toEqual([
      'missing-tone',
      'missing-file'
    ])

    site.write('my tags/b.mjs', tags('hue'))
    expect(
      await notify('workspace/didChangeWatchedFiles', {
        changes: [{uri: uriOf('my tags/b.mjs'), type: 2}]
      })
    ).toEqual(['missing-hue', 'missing-file'])
  })

  test('edits the buffer that was opened on c%3A for a rename on C:', async () => {
    const site = createSite({'a.kaku': '(link: b.kaku text: B)', 'b.kaku': ''})
    const {connection, uriOf, open} = await serve(site)

    await open('a.kaku', 'Not saved.\n\n(link: b.kaku text: B)')

    const {changes} = await connection.sendRequest('workspace/willRenameFiles', {
      files: [{oldUri: uriOf('b.kaku', 'C:'), newUri: uriOf('new/c.kaku', 'C:')}]
    })

    expect(changes).toEqual({
      [uriOf('a.kaku')]: [
        {
          newText: 'new/c.kaku',
          range: {start: {line: 2, character: 7}, end: {line: 2, character: 13}}
        }
      ]
    })
  })
})

test('the scripts give npm a path with a space as one argument', () => {
  const site = createSite({
    'npm.mjs': readFileSync(join(root, 'scripts/npm.js')),
    'main.mjs': `import {execFileSync} from 'node:child_process'
      import {npmCommand} from './npm.mjs'
      const parameters = ['config', 'get', 'prefix', '--prefix', process.cwd(), '--no-update-notifier']
      process.stdout.write(execFileSync(...npmCommand('npm', parameters)))`
  })

  expect(site.node(['main.mjs'])).toEqual({status: 0, stdout: `${site.windowsPath}\n`, stderr: ''})
})
