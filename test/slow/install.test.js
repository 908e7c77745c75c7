import {cpSync, existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {publint} from 'publint'
import {expect, test} from 'vitest'
import {root, run} from '../support/command.js'
import {pack} from '../support/pack.js'
import {scratch} from '../support/scratch.js'
import {snippetsOf} from '../support/snippets.js'

const entries = {
  'kaku-markup': 'kaku',
  'remark-kaku': 'kaku/remark',
  'micromark-extension-kaku': 'kaku/micromark',
  'mdast-util-kaku': 'kaku/mdast',
  'mdast-util-kaku-to-hast': 'kaku/hast',
  'markdown-it-kaku': 'kaku/markdown-it',
  'remark-kaku/lite': 'kaku/remark/lite',
  'astro-kaku': 'kaku/astro'
}

const consumer = `import astro from 'astro-kaku'
import render, {defineTag, h} from 'kaku-markup'
import markdownItKaku from 'markdown-it-kaku'
import lite from 'remark-kaku/lite'
import type {RootContent} from 'mdast'
import {kakuFromMarkdown} from 'mdast-util-kaku'
import {kakuHandlers} from 'mdast-util-kaku-to-hast'
import {kaku} from 'micromark-extension-kaku'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {unified} from 'unified'

const badge = defineTag({
  value: 'string',
  keys: {tone: 'string', big: 'flag', text: {kind: 'markup', required: true}},
  element(id, {tone, big, text}) {
    // @ts-expect-error: markup is no string.
    text?.toUpperCase?.()
    return h('b', {id: id.toUpperCase(), title: tone?.trim(), hidden: big}, text)
  }
})
const tree = unified().use(remarkParse).use(remarkKaku, {tags: {badge}}).parse('(quote: a)')
const isQuote = (node: RootContent) => node.type === 'kakuQuote' && node.children.length > 0
// @ts-expect-error: no such dialect.
const wrong = () => render('', {dialect: 'other'})

console.log(render('*a* (badge: b text: c)', {tags: {badge}}), tree.children.some(isQuote))
console.log([kaku(), kakuFromMarkdown(), kakuHandlers(), astro(), wrong, lite, markdownItKaku].length)
`

function expectWorkingInstall(sources, program) {
  const folder = scratch({
    'package.json': '{"type": "module"}',
    'main.ts': program,
    'a.kaku': '# *a*'
  })
  const inside = (...command) => run(folder.path(), ...command)

  inside('npm', 'install', ...sources, 'unified', 'remark-parse', '@types/node@20')
  inside(
    process.execPath,
    join(root, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    'main.ts'
  )

  expect(inside(process.execPath, 'main.js')).toBe(
    '<p><strong>a</strong> <b id="B">c</b></p> true\n7\n'
  )
  expect(inside(folder.path('node_modules/.bin/kaku'), '--standalone', 'a.kaku')).toMatch(
    /visually-hidden.*<h1><strong>a/s
  )
  return folder
}

test('the tarballs install and run, and publint is clean on each', async () => {
  const tarballs = pack(scratch(), null)

  expect(tarballs).toHaveLength(readdirSync(join(root, 'packages')).length)
  const folder = expectWorkingInstall([...tarballs, 'prettier@3'], consumer)
  const command = (name, ...parameters) =>
    run(folder.path(), folder.path(`node_modules/.bin/${name}`), ...parameters)

  folder.write('a.md', '*a*\n\n+ b')
  expect(command('prettier', '--plugin', 'prettier-plugin-kaku', 'a.md')).toBe('_a_\n\n+ b\n')
  expect(command('kaku-language-server', '--help')).toContain('--stdio')

  for (const path of tarballs) {
    const tarball = new Uint8Array(readFileSync(path)).buffer
    expect((await publint({pack: {tarball}})).messages, path).toEqual([])
  }
})

/** A repository of the files as they are now, committed or not. */
function snapshot() {
  const repository = scratch()
  const git = (...parameters) => run(repository.path(), 'git', ...parameters)

  for (const file of run(root, 'git', 'ls-files', '-zco', '--exclude-standard').split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), repository.path(file))
  }

  git('init')
  git('add', '.')
  git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test')

  return repository
}

test('the repository installs from git', async () => {
  const repository = snapshot()
  const program = consumer.replace(/'([\w-]*kaku[\w/-]*)'/g, (match, name) =>
    entries[name] ? `'${entries[name]}'` : match
  )
  const folder = expectWorkingInstall([`git+file://${repository.path()}`], program)

  const strict = scratch({'package.json': '{}'})
  run(strict.path(), 'npm', 'install', '--engine-strict', `git+file://${repository.path()}`)
  // Astro 7 needs a later Node, where its Markdown package comes along for sites that count on it.
  expect(existsSync(strict.path('node_modules/@astrojs/markdown-remark'))).toBe(
    Number.parseInt(process.versions.node, 10) >= 22
  )

  expect((await publint({pkgDir: folder.path('node_modules/kaku'), pack: false})).messages).toEqual(
    []
  )
})

test('the snippets of the README run, in a fresh checkout and a fresh project', () => {
  const [inCheckout, ...inProject] = snippetsOf('README.md').filter(({lang}) =>
    /^(?:js|sh)$/.test(lang)
  )
  const checkout = snapshot()
  const project = scratch({'package.json': '{}'})
  // The playground runs until it is stopped, and the tests are these.
  const ending = inCheckout.value.replace(/^npm (?:test|run playground).*/gm, '')

  expect(run(checkout.path(), 'sh', '-ec', `{ ${ending}\n} 2>/dev/null`)).toMatch(
    /^(<h1>A pot.*<\/aside>\n)\1$/s
  )

  for (const {lang, value, printed} of inProject) {
    if (lang === 'sh') run(project.path(), 'sh', '-ec', `KAKU='${checkout.path()}'\n${value}`)
    else
      expect(run(project.path(), process.execPath, '--input-type=module', '--eval', value)).toBe(
        printed
      )
  }

  expect(project.read('site/hello.html')).toContain('<figcaption>— Anon')
})
