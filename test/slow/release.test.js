// Releases a copy of the checkout to a registry of its own on the loopback, and installs from there.
import {execFile, spawn} from 'node:child_process'
import {once} from 'node:events'
import {existsSync, readdirSync, readFileSync, rmSync} from 'node:fs'
import {createServer} from 'node:http'
import {join} from 'node:path'
import {promisify} from 'node:util'
import {publint} from 'publint'
import {afterAll, beforeAll, expect, onTestFinished, test} from 'vitest'
import {manifestOf, packageNames} from '../../scripts/packages.js'
import {copyCheckout} from '../support/checkout.js'
import {createFolder, root, run, userEnvironment} from '../support/command.js'
import {patience} from '../support/dev-server.js'
import {snippetsOf} from '../support/snippets.js'

const names = packageNames.filter((name) => !manifestOf(name).private)
const {version} = manifestOf('remark-kaku')
const work = createFolder({'tools/package.json': '{}', 'site/package.json': '{"type": "module"}'})
const clone = work.path('clone')
const env = {...userEnvironment, npm_config_userconfig: work.path('npmrc')}
let registry
let verdaccio

const git = (...parameters) =>
  run(clone, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...parameters)

function npm(folder, ...parameters) {
  return promisify(execFile)('npm', parameters, {cwd: work.path(folder), env, maxBuffer: 1e8})
}

const release = (...parameters) => npm('clone', 'run', 'release', '--', ...parameters)
const published = async (name) =>
  (await (await fetch(`${registry}/${name}`)).json()).versions?.[version]

beforeAll(async () => {
  const probe = createServer().listen(0, '127.0.0.1')

  await once(probe, 'listening')
  registry = `http://127.0.0.1:${probe.address().port}`
  probe.close()

  // The user's own settings, with a token. With `publish: $all`, Verdaccio takes any.
  const settings = run(root, 'npm', 'config', 'get', 'userconfig', '--silent').trim()
  const token = `${registry.slice('http:'.length)}/:_authToken=any`
  work.write('npmrc', `${existsSync(settings) ? readFileSync(settings) : ''}\n${token}\n`)

  // Our names come from this registry alone. All others come from the one that npm is set to use.
  work.write(
    'verdaccio.json',
    JSON.stringify({
      storage: work.path('storage'),
      max_body_size: '50mb',
      web: {enable: false},
      uplinks: {usual: {url: run(root, 'npm', 'config', 'get', 'registry', '--silent').trim()}},
      packages: {
        '*kaku*': {access: '$all', publish: '$all', unpublish: '$all'},
        '**': {access: '$all', proxy: 'usual'}
      },
      log: {type: 'stdout', level: 'error'}
    })
  )
  run(work.path('tools'), 'npm', 'install', '--no-audit', 'verdaccio@~6.1')
  verdaccio = spawn(
    process.execPath,
    [
      work.path('tools/node_modules/verdaccio/bin/verdaccio'),
      '--config',
      work.path('verdaccio.json'),
      '--listen',
      registry
    ],
    {stdio: 'ignore'}
  )

  copyCheckout(clone)
  git('init', '--quiet')
  git('add', '.')
  git('commit', '--quiet', '--message', 'All')
  git('remote', 'add', 'origin', 'https://me:secret@example.com/kaku.git')
})

afterAll(() => {
  verdaccio?.kill()
  work.remove()
})

test('it refuses a missing registry and a dirty tree', async () => {
  await expect(release()).rejects.toThrow('name the registry')
  work.write('clone/stray.txt', '')
  await expect(release('--registry', registry)).rejects.toThrow(/commit or remove.*stray\.txt/s)
  rmSync(work.path('clone/stray.txt'))
})

test('a dry run publishes nothing, and a release that stopped half way is completed', async () => {
  await expect
    .poll(
      () =>
        fetch(`${registry}/-/ping`).then(
          ({ok}) => ok,
          () => false
        ),
      patience
    )
    .toBe(true)
  await release('--registry', registry, '--dry-run')
  expect(await published('kaku-language')).toBe(undefined)

  await release('--registry', registry)
  await npm('tools', 'unpublish', '--force', '--registry', registry, 'astro-kaku')
  expect(await published('astro-kaku')).toBe(undefined)
  await release('--registry', registry, '--tag', 'again')

  expect((await (await fetch(`${registry}/astro-kaku`)).json())['dist-tags'].again).toBe(version)
  expect(names).toHaveLength(10)
  expect(git('status', '--porcelain')).toBe('')

  for (const name of names) {
    const {repository, dependencies} = await published(name)
    const ours = Object.entries(dependencies).filter(([other]) => names.includes(other))

    expect(repository).toMatchObject({
      url: 'git+https://example.com/kaku.git',
      directory: `packages/${name}`
    })
    for (const [, range] of ours) expect(range).toBe(`^${version}`)
  }
})

test("installed by name, they share one language, are clean for publint, and run the README's example", async () => {
  const {value, printed} = snippetsOf('README.md').find((snippet) =>
    snippet.value.includes('remarkRehype')
  )
  const others = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']

  await npm(
    'site',
    'install',
    '--no-audit',
    '--registry',
    registry,
    '--cache',
    work.path('cache'),
    ...names,
    ...others
  )
  work.write('site/main.js', value)

  const copies = readdirSync(work.path('site/node_modules'), {recursive: true}).filter((path) =>
    /(?:^|[/\\])kaku-language$/.test(path)
  )

  expect(copies).toEqual(['kaku-language'])
  expect(run(work.path('site'), process.execPath, 'main.js')).toBe(printed)

  for (const name of names) {
    const {messages} = await publint({pkgDir: work.path(`site/node_modules/${name}`), pack: false})
    expect(messages, name).toEqual([])
  }
})

test('each published readme installs by name, and its links lead to files of the repository', () => {
  const files = 'https://example.com/kaku/blob/HEAD/'

  for (const name of names) {
    const readme = work.read(`site/node_modules/${name}/README.md`)
    const links = Array.from(readme.matchAll(/]\(([^#)][^)]*)\)/g), ([, url]) => url.split('#')[0])
    const ours = links.filter((url) => url.startsWith(files)).map((url) => url.slice(files.length))

    expect(readme, name).toMatch(new RegExp(`^npm install (?:\\S+ )*${name}(?: |$)`, 'm'))
    expect(readme, name).not.toMatch(/not on npm|\.tgz|repository's docs/)
    expect(
      links.filter((url) => !url.startsWith('https://')),
      name
    ).toEqual([])
    expect(ours, name).not.toEqual([])
    expect(
      ours.filter((path) => !existsSync(join(root, path))),
      name
    ).toEqual([])
  }
})

test('a beta goes to `next`, with a one-time password that is asked for when it is needed, and the web address of an SSH origin', async () => {
  // This registry wants a one-time password. Then it notes the first package, and refuses it.
  let sent
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray())
    const otp = request.headers['npm-otp']

    if (request.method !== 'PUT') return response.writeHead(404).end('{}')
    if (!otp) return response.writeHead(401, {'www-authenticate': 'OTP'}).end('{}')
    sent = {otp, ...JSON.parse(body)}
    return response.writeHead(403).end('{}')
  }).listen(0, '127.0.0.1')

  await once(server, 'listening')
  onTestFinished(() => server.close())

  const host = `//127.0.0.1:${server.address().port}`

  work.write('npmrc', `${work.read('npmrc')}${host}/:_authToken=any\n`)
  for (const folder of ['.', ...packageNames.map((name) => `packages/${name}`)]) {
    const path = `clone/${folder}/package.json`
    work.write(
      path,
      work.read(path).replace(`"version": "${version}"`, '"version": "1.1.0-beta.1"')
    )
  }
  git('commit', '--quiet', '--all', '--message', 'Beta')
  git('remote', 'set-url', 'origin', 'git@github.com:example/kaku.git')

  // npm asks only in a terminal, which `script` gives it.
  const command = `npm run release -- --registry http:${host}`
  const terminal = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
    cwd: clone,
    env
  })

  terminal.stdout.on('data', (text) => {
    if (text.includes('Enter OTP')) terminal.stdin.write('123456\n')
  })
  expect(await once(terminal, 'exit')).toEqual([1, null])
  expect(sent.otp).toBe('123456')
  expect(sent['dist-tags']).toEqual({next: '1.1.0-beta.1'})
  expect(sent.versions['1.1.0-beta.1'].repository.url).toBe(
    'git+https://github.com/example/kaku.git'
  )
  expect(git('status', '--porcelain')).toBe('')

  // npm can sign only in a CI service that lets it, and says so.
  await expect(release('--registry', `http:${host}`, '--provenance')).rejects.toThrow(
    /npm error.*provenance/i
  )
})
