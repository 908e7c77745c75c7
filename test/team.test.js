// One config for a site and its tools, and the command in CI.
import {spawnSync} from 'node:child_process'
import {existsSync, mkdirSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import kaku from 'astro-kaku'
import {check, render} from 'kaku-markup'
import {format} from 'prettier'
import * as plugin from 'prettier-plugin-kaku'
import {describe, expect, onTestFinished, test} from 'vitest'
import {root} from './support/command.js'
import {expectHtml} from './support/paths.js'
import {scratch} from './support/scratch.js'
import {startServer} from './support/server.js'

const options = {
  tags: {
    pin: {value: 'string', keys: {at: {kind: 'string', required: true}}, bare: true, element: 'b'}
  }
}
const page = '(pin: __a__)\n'
const files = {
  'package.json': '{"kaku": "./kaku.config.mjs"}',
  'kaku.config.mjs': `import {writeFileSync} from 'node:fs'
    writeFileSync(new URL('ran', import.meta.url), '')
    export default ${JSON.stringify({...options, styles: true, tools: {gfm: true, root: ['docs', 'public']}})}`,
  'docs/a.md': page,
  'public/b.png': ''
}
const ruleIdsIn = (text) => text.match(/missing-\w+/g) ?? []

/** A project that has the command in its `node_modules`, as after `npm link`. */
function project(more) {
  const folder = scratch({...files, ...more})

  mkdirSync(folder.path('node_modules'))
  symlinkSync(
    join(root, 'packages/kaku-markup'),
    folder.path('node_modules/kaku-markup'),
    'junction'
  )

  const own = (line, cwd = '') =>
    spawnSync(
      process.execPath,
      [folder.path('node_modules/kaku-markup/bin/kaku.js'), ...line.split(' ')],
      {cwd: folder.path(cwd), encoding: 'utf8'}
    )

  return {...folder, own, hasRun: (name = 'ran') => existsSync(folder.path(name))}
}

describe('the config that `package.json` names', () => {
  test('is found by the command, from the current folder upwards', () => {
    const {own} = project()

    expect(ruleIdsIn(own('check a.md', 'docs').stderr)).toEqual(['missing-at'])
    expect(own('check docs --ignore-warnings missing-at').stderr).toBe('')
    expect(own('check docs --no-config').stderr).toBe('')
  })

  test('can be JSON, and a mistyped option in it is refused', () => {
    const json = (config) =>
      project({'package.json': '{"kaku": "a.json"}', 'a.json': `\ufeff${JSON.stringify(config)}`})

    expect(ruleIdsIn(json({...options, tools: {gfm: true}}).own('check docs').stderr)).toEqual([
      'missing-at'
    ])
    expect(json({tools: {gmf: true}}).own('check docs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('`gmf`')
    })
  })

  test.each(['check docs', 'convert --to markdown docs/a.md', 'docs/a.md'])(
    "stops another project's `kaku %s`, unless a flag says what to do",
    (line) => {
      const {kaku, hasRun} = project()

      expect(kaku(line.split(' '))).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringMatching(/is not run.*--config.*--no-config/)
      })
      expect(kaku([...line.split(' '), '--no-config']).status).toBe(0)
      expect(hasRun()).toBe(false)
    }
  )

  const below = (folder) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))

  test.each([
    ['npm', {'package.json': '{"workspaces": ["./packages/*/", "!packages/old"]}'}],
    ['Yarn', {'package.json': '{"workspaces": {"packages": ["packages/*", "!./packages/old"]}}'}],
    [
      'pnpm',
      {'package.json': '{}', 'pnpm-workspace.yaml': "packages:\n  - packages/*\n  - '!**/old/**'"}
    ]
  ])('is run only in the members of a workspace of %s', (_, workspace) => {
    const strangers = ['tmp/clone', 'packages/old', 'packages/site/clone']
    const {own, hasRun} = project(
      Object.assign({}, ...['packages/site', ...strangers].map(below), workspace)
    )

    expect(ruleIdsIn(own('check docs', 'packages/site').stderr)).toEqual(['missing-at'])
    expect(ruleIdsIn(own('check packages/site/docs').stderr)).toEqual(['missing-at'])

    for (const folder of strangers) {
      expect([own('check docs', folder).status, hasRun(`${folder}/ran`)]).toEqual([2, false])
    }
  })

  test('is not run, and not passed over, in a project inside this one', () => {
    const {own, hasRun} = project({...below('clone'), 'package.json': '{}'})

    expect(own('check clone')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not run')
    })
    expect(own('check .')).toMatchObject({status: 1, stderr: expect.stringContaining('own config')})
    expect(hasRun('clone/ran')).toBe(false)
    expect(project(below('clone')).own('check docs clone').stderr).toContain('two configs')
  })

  test("is not run for a stranger's link to the command", () => {
    const {spawn, hasRun} = project()

    expect([spawn(['check', 'docs']).status, hasRun()]).toEqual([2, false])
  })

  test.each([
    [{'package.json': '{"kaku": {"gfm": true}}'}, '"kaku" in .*package.json must be the path'],
    [{'package.json': '{"kaku": "a.json",}'}, 'cannot load .*package.json: .*JSON'],
    [
      {
        'package.json': '{"kaku": "a.json"}',
        'a.json': Buffer.from('{\n"labels": {"aside": "é"}}', 'latin1')
      },
      'a.json: is not UTF-8 on line 2'
    ]
  ])('stops the command if it cannot be read (%#)', (broken, cause) => {
    expect(project(broken).own('docs/a.md')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(cause)
    })
  })

  test('is read as PowerShell writes it, and no other broken package.json matters', () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
    const {own} = project({
      'package.json': utf16('{"kaku": "a.json"}'),
      'a.json': utf16(JSON.stringify(options)),
      'docs/package.json': '{"name": {{name}}}'
    })

    expect(ruleIdsIn(own('check docs').stderr)).toEqual(['missing-at'])
  })

  test('is missed aloud if nothing names it', () => {
    const folder = scratch({'kaku.config.js': 'throw 1', 'a.md': 'a'})

    expect(folder.kaku(['check', 'a.md'])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^.*not used.*package\.json.*\n$/)
    })
    expect(folder.kaku(['check', 'a.md', '--no-config']).stderr).toBe('')
  })

  test('is found by Prettier, from the file', async () => {
    expect(
      await format('__b__ (pin: __a__)', {filepath: project().path('docs/a.md'), plugins: [plugin]})
    ).toBe('**b** (pin: __a__)\n')
  })

  test('is run by the server only in a trusted workspace, or if a setting names it', async () => {
    for (const settings of [{}, {trusted: true}, {config: 'kaku.config.mjs'}]) {
      const folder = project()
      const server = await startServer(folder, settings)
      const isTrusted = Object.keys(settings).length > 0

      onTestFinished(server.stop)
      await server.open('docs/b.md', '')

      const found = await server.open('docs/a.md', '(pin: a) (link: /a/) (link: /gone)')

      expect(found.map(({code}) => code)).toEqual(isTrusted ? ['missing-at', 'missing-file'] : [])
      expect(folder.hasRun()).toBe(isTrusted)
      expect(server.messages).toEqual(isTrusted ? [] : [expect.stringContaining('`kaku.config`')])
    }
  })

  test('has `tools`, which every plugin ignores and the functions obey', () => {
    expectHtml('(link: /a)', '<p><a href="/a">/a</a></p>', {tools: {gfm: true}})
    expect(kaku({tools: {gfm: true}}).name).toBe('astro-kaku')
    expect(render('www.a.example', {tools: {gfm: false}})).toBe('<p>www.a.example</p>')
  })

  test('has no place in `tools` for what plugins must read too', () => {
    expect(() => render('a', {tools: {dialect: 'mixed'}})).toThrow(
      '`dialect` to be outside `tools`'
    )
  })

  test("can hold a host's options", () => {
    const config = {styles: true, components: {Card: './Card.astro'}, importMedia: true}

    expect([render('a', config), check('a', config)]).toEqual(['<p>a</p>', []])
  })
})

test.each([
  [{'package.json': '{"devDependencies": {"prettier": "^3"}}'}, true],
  [{'package.json': '{}', '.prettierrc': '{}'}, true],
  [{'package.json': '{}', '.prettierrc': '{"plugins": ["prettier-plugin-kaku"]}'}, false],
  [{'package.json': '{"devDependencies": {"prettier": "^3"}}', '.prettierignore': '*.md\n'}, false],
  [{'package.json': '{"devDependencies": {"eslint-config-prettier": "^9"}}'}, false]
])('with %j, `check` speaks of Prettier: %s', (project, speaks) => {
  expect(scratch({...project, 'a.md': 'a', 'b.md': 'b'}).kaku(['check', '.'])).toEqual({
    status: 0,
    stdout: '',
    stderr: speaks ? expect.stringMatching(/^kaku: .*prettier-plugin-kaku.*\n$/) : ''
  })
})

describe('in CI', () => {
  const run = (folder, line) => folder.kaku(line.split(' '))

  test('`--reporter json` prints one document', () => {
    const folder = scratch({'a.md': '(image: a.png atl: A)\n\n+ b', 'b.md': 'b\n', 'c.mdx': '\n{'})
    const read = (line) => {
      const {status, stdout, stderr} = run(folder, `${line} --reporter json`)

      expect({status, stderr}).toEqual({status: 1, stderr: ''})
      return JSON.parse(stdout)
    }

    expect(read('check a.md b.md c.mdx')).toMatchObject([
      {
        path: 'a.md',
        messages: [{line: 1, column: 15, ruleId: 'mistyped-key', expected: ['alt'], fatal: false}]
      },
      {path: 'b.md', messages: []},
      {path: 'c.mdx', messages: [{line: 2, fatal: true}]}
    ])
    expect(read('audit a.md')).toMatchObject([{messages: [{line: 3, ruleId: 'orderedList'}]}])
    expect(read('format --check a.md')).toMatchObject([
      {messages: [{reason: expect.stringContaining('not formatted')}]}
    ])
  })

  test("`--reporter github` lets no page or file's name end an annotation", () => {
    const name = 'a,line=9::b\n::error::c%0A.md'
    const {stdout, stderr} = scratch({[name]: '(image: a%0A::error::&#10;b c.png alt: A)'}).kaku([
      'check',
      name,
      '--reporter',
      'github'
    ])

    expect(stderr).toBe('')
    expect(stdout).toMatch(
      /^::warning file=a%2Cline=9%3A%3Ab%0A%3A%3Aerror%3A%3Ac%250A\.md,line=1,endLine=1,col=1,endColumn=\d+,title=space-in-address::.*a%250A.*\n$/
    )
  })

  test('`--ignore-unknown` skips other types and what is gone, even if that is all', () => {
    const folder = scratch({'a.md': '(image: a.png)', 'b.png': Buffer.from([0, 1])})

    expect(run(folder, 'check --ignore-unknown a.md b.png gone.md').stderr).toMatch(
      /^a\.md\n.*missing-alt.*\n\n.*1 warning\n$/
    )
    for (const line of [
      'check --ignore-unknown b.png gone.md',
      'format --write --ignore-unknown',
      'audit --ignore-unknown'
    ])
      expect(run(folder, line)).toEqual({status: 0, stdout: '', stderr: ''})
  })

  test('`--root` checks links that start with a slash', () => {
    const right = ['/', '/a', '/a/#tea', '/guide/', '/b.png', '/old/', '//a.example/b']
    const wrong = ['/gone', '/a/#gone', '/empty/', '/B.png']
    const folder = scratch({
      'docs/index.md': [...right, ...wrong].map((url) => `[a](${url})`).join('\n'),
      'docs/a.md': '# Tea',
      'docs/guide/index.mdx': '',
      'docs/empty/c.md': '',
      'public/b.png': '',
      'public/old/index.html': ''
    })
    const lines = (flags) =>
      JSON.parse(
        run(folder, `check docs/index.md --reporter json --links${flags}`).stdout
      )[0].messages.map(({line}) => line)

    expect(lines(' --root docs --root public')).toEqual(
      wrong.map((_, index) => right.length + index + 1)
    )
    expect(lines('')).toEqual([])
    expect(run(folder, 'check docs --links --root gone').status).toBe(2)
  })
})

test('with a root, a link may start at the URL that its page gets', () => {
  const folder = scratch({
    'docs/guides/a.md': '[B](../b/#tea) [C](../../c/) [D](../b/#none) [E](../e/)\n',
    'docs/guides/b.md': '# Tea\n',
    'docs/c.md': 'C\n'
  })
  const rulesWith = (...flags) =>
    folder.kaku(['check', 'docs', '--links', ...flags]).stderr.match(/missing-\w+/g)

  expect(rulesWith('--root', 'docs')).toEqual(['missing-anchor', 'missing-file'])
  expect(rulesWith()).toHaveLength(4)
})
