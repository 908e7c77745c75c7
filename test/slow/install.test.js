// Installs a fresh clone as the README and docs/install.md say, and runs the docs' programs there.
import {exec} from 'node:child_process'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {promisify} from 'node:util'
import {transformSync} from 'esbuild'
import {publint} from 'publint'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {manifestOf, packageNames} from '../../scripts/packages.js'
import {cases} from '../support/cases.js'
import {copyCheckout} from '../support/checkout.js'
import {createFolder, root, run, userEnvironment} from '../support/command.js'
import {normalize} from '../support/html.js'
import {pages, snippetsOf} from '../support/snippets.js'

const names = packageNames.filter((name) => !manifestOf(name).private)
const [inClone, packLine, installLines, ...commandLines] = snippetsOf('README.md').filter(
  ({lang}) => lang === 'sh'
)
const scripts = ['README.md', ...pages].flatMap(snippetsOf).filter(({lang}) => /^[jt]s$/.test(lang))
const programs = scripts.filter(({meta}) => !meta?.startsWith('fragment'))
const {devDependencies: versions} = JSON.parse(
  readFileSync(join(root, 'test/package.json'), 'utf8')
)
const work = createFolder({'tools/package.json': '{}'})
const clone = work.path('clone')
const env = {
  ...userEnvironment,
  KAKU: clone,
  PATH: work.path('tools/node_modules/.bin') + delimiter + process.env.PATH,
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
  YARN_ENABLE_TELEMETRY: '0',
  YARN_NPM_REGISTRY_SERVER: run(root, 'npm', 'config', 'get', 'registry', '--silent').trim()
}
const [, oldestTypeScript] = /TypeScript (\d\.\d) or later/.exec(
  readFileSync(join(root, 'docs/install.md'), 'utf8')
)
let printedInClone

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

const consumerPrints = '<p><strong>a</strong> <b id="B">c</b></p> true\n7\n'

/** Each pack has its own copy of the others, so this hands the work of one copy to another. */
const mixer = `import {readFileSync} from 'node:fs'
import render from 'kaku-markup'
import include from 'kaku-markup/include'
import {kakuFromMarkdown} from 'mdast-util-kaku'
import {kakuHandlers} from 'mdast-util-kaku-to-hast'
import {kaku} from 'micromark-extension-kaku'
import rehypeStringify from 'rehype-stringify'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const html = (processor, options, file) => String(processor
  .use(remarkRehype, {allowDangerousHtml: true, handlers: kakuHandlers(options)})
  .use(rehypeStringify, {allowDangerousHtml: true})
  .processSync(file))

console.log(JSON.stringify({
  cases: JSON.parse(readFileSync('cases.json')).map(({input, options}) => [
    html(unified().use(remarkParse).data({micromarkExtensions: [kaku(options)], fromMarkdownExtensions: [kakuFromMarkdown(options)]}), options, input),
    render(input, {...options, gfm: false, remarkPlugins: [[remarkKaku, options]]})
  ]),
  included: html(unified().use(remarkParse).use(remarkKaku).use(include), {}, {path: 'page.md', value: '(include: part.kaku)'})
}))
`

/** Run a line of the shell in a folder of `work`, and give its standard output. */
async function shell(folder, line) {
  const {stdout} = await promisify(exec)(`set -e\n${line}`, {cwd: work.path(folder), env}).catch(
    (error) => {
      throw new Error(`${error.message}${error.stdout}`)
    }
  )
  return stdout
}

function createProject(folder, files = {}) {
  for (const [name, text] of Object.entries({
    'package.json': '{\n  "type": "module"\n}\n',
    ...files
  })) {
    work.write(join(folder, name), text)
  }
}

const importsOf = (snippets) => [
  ...new Set(
    snippets.flatMap(({value}) =>
      [...value.matchAll(/(?:from |import |require\()'([^.'][^']*)'/g)].map((match) => match[1])
    )
  )
]
const packageOf = (specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]
const entriesOf = (name) =>
  Object.keys(manifestOf(name).exports).map((entry) => name + entry.slice(1))

/** A program that loads each entry point, or reads it if it is a stylesheet or the like. */
function loader(specifiers) {
  return `import {readFileSync} from 'node:fs'
  for (const name of ${JSON.stringify(specifiers)}) {
    if (/\\.(?:css|json)$/.test(name)) readFileSync(new URL(import.meta.resolve(name)))
    else await import(name)
  }
  console.log('loaded')`
}

function checkTypes(folder, owner = root) {
  const tsc = join(owner, 'node_modules/typescript/bin/tsc')
  return shell(folder, `node '${tsc}' --strict --module nodenext --types node --noEmit main.ts`)
}

beforeAll(async () => {
  copyCheckout(clone)
  await shell(
    'clone',
    'git init -q; git add .; git -c user.name=test -c user.email=test@example.com commit -qm Test'
  )
  // Without `npm test`, since the tests are these.
  printedInClone = await shell('clone', inClone.value.replace(/^npm test.*/m, ''))
  await shell('clone', packLine.value)
  await shell(
    'tools',
    `npm install pnpm@10.34.9 @yarnpkg/cli-dist@4 typescript@${oldestTypeScript}`
  )
})

afterAll(work.remove)

test("the README's commands write the packs, and print the sample page", async () => {
  expect(readdirSync(join(clone, 'packs')).sort()).toEqual(
    names.map((name) => `${name}.tgz`).sort()
  )
  expect(printedInClone).toMatch(/<h1 id="a-pot[^>]*>A pot.*<\/aside>\n$/s)
  expect(await shell('clone', 'npm start --silent')).toMatch(
    /^<h1 id="a-pot[^>]*>A pot.*<\/aside>\n$/s
  )
})

test.each(names)('publint is clean on the pack of %s', async (name) => {
  const tarball = new Uint8Array(readFileSync(join(clone, `packs/${name}.tgz`))).buffer
  expect((await publint({pack: {tarball}})).messages).toEqual([])
})

describe.concurrent.each([
  {manager: 'npm', node: 'node', execute: 'npx'},
  {manager: 'pnpm', node: 'node', execute: 'pnpm exec'},
  // Yarn 4 makes no node_modules, so its own `node` has to find the packages.
  {manager: 'yarn', node: 'yarn node', execute: 'yarn'}
])('with $manager', ({manager, node, execute}) => {
  const line = installLines.value.split('\n').find((text) => text.startsWith(`${manager} `))
  const [, add, pack] = /^(\w+ \w+) (.*)/.exec(line)
  const packOf = (name) => pack.replaceAll('remark-kaku', name)

  // Only Yarn refuses each import that a package has not declared, so the others try one pack alone.
  test.each(manager === 'yarn' ? names : ['remark-kaku'])(
    '%s installs alone, and its entry points load',
    async (name) => {
      const folder = `${manager}/${name}`
      const host = name === 'prettier-plugin-kaku' ? 'prettier@3' : ''

      createProject(folder, {'main.js': loader(entriesOf(name))})
      await shell(folder, `${add} ${packOf(name)} ${host}`)
      expect(await shell(folder, `${node} main.js`)).toBe('loaded\n')
    }
  )

  test("side by side, the packs run the docs' programs, and work together", async () => {
    const folder = `${manager}/all`
    const inside = (command) => shell(folder, command)
    const isOurs = (specifier) => /kaku/.test(packageOf(specifier))
    const others = new Set([
      ...importsOf(programs)
        .filter((name) => !isOurs(name) && !name.startsWith('node:'))
        .map(packageOf),
      'prettier'
    ])

    createProject(folder, {
      'main.ts': consumer,
      'main.js': transformSync(consumer, {loader: 'ts'}).code,
      // The other slow tests run the fragments in their hosts.
      'fragments.js': loader([...importsOf(scripts).filter(isOurs), ...names.flatMap(entriesOf)]),
      'mixer.js': mixer,
      'cases.json': JSON.stringify(cases),
      'part.kaku': '*a*',
      'prettier.config.js':
        "import * as kaku from 'prettier-plugin-kaku'\nexport default {plugins: [kaku]}",
      'a.md': '*a*\n\n+ b'
    })
    await inside(
      `${add} ${names.map(packOf).join(' ')} @types/node@20 @types/mdast@4 ${[...others].map((name) => `'${name}@${versions[name] ?? 'latest'}'`).join(' ')}`
    )

    // test/docs.test.js runs them in a tree that pnpm has installed.
    for (const {title, lang, value, printed} of manager === 'pnpm' ? [] : programs) {
      work.write(
        `${folder}/snippet.js`,
        lang === 'ts' ? transformSync(value, {loader: 'ts'}).code : value
      )
      expect(await inside(`${node} snippet.js`), title).toBe(printed)
    }

    expect(await inside(`${node} fragments.js`)).toBe('loaded\n')
    expect(await inside(`${node} main.js`)).toBe(consumerPrints)
    // The compiler looks only in node_modules. The oldest one that we name takes npm's turn.
    if (manager !== 'yarn') await checkTypes(folder, manager === 'npm' ? work.path('tools') : root)

    const mixed = JSON.parse(await inside(`${node} mixer.js`))
    expect(mixed.cases.map((results) => results.map((html) => normalize(html)))).toEqual(
      cases.map(({html}) => [normalize(html), normalize(html)])
    )
    expect(mixed.included).toBe('<p><strong>a</strong></p>')

    await inside(commandLines.at(-1).value.replaceAll('npx ', `${execute} `))
    expect(work.read(`${folder}/site/hello.html`)).toContain('— Anon')
    expect(await inside(`${execute} prettier a.md`)).toBe('_a_\n\n+ b\n')
    expect(await inside(`${execute} kaku-language-server --help 2>&1`)).toContain('--stdio')
  })
})

test('markdown-it with our plugin is at most 25 packages', async () => {
  createProject('small')
  await shell('small', 'npm install markdown-it "$KAKU/packs/markdown-it-kaku.tgz"')

  const {packages} = JSON.parse(work.read('small/package-lock.json'))
  expect(Object.keys(packages).filter(Boolean).length).toBeLessThanOrEqual(25)
})

test('the repository installs from git, with the entry points of docs/install.md', async () => {
  const page = readFileSync(join(root, 'docs/install.md'), 'utf8')
  const entries = Object.fromEntries(
    [...page.matchAll(/^\| `(.+?)` +\| `(kaku.*?)` +\|/gm)].map((row) => row.slice(1))
  )
  const {exports} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const program = consumer.replace(/(?<=from ')[^']+/g, (name) => entries[name] ?? name)

  expect(Object.values(entries).sort()).toEqual(
    Object.keys(exports)
      .map((entry) => `kaku${entry.slice(1)}`)
      .sort()
  )

  createProject('git', {
    'main.ts': program,
    'main.js': transformSync(program, {loader: 'ts'}).code,
    'entries.js': loader(Object.values(entries)),
    'a.kaku': '# *a*'
  })
  await shell(
    'git',
    `${snippetsOf('docs/install.md')[0].value} --engine-strict unified remark-parse @types/node@20`
  )
  await checkTypes('git')

  expect(await shell('git', 'node main.js; node entries.js')).toBe(`${consumerPrints}loaded\n`)
  expect(await shell('git', 'npx kaku --standalone a.kaku')).toMatch(
    /visually-hidden.*<h1 id="a"><strong>a/s
  )
  // Astro 7 needs a later Node, where its Markdown package comes along for sites that count on it.
  expect(existsSync(work.path('git/node_modules/@astrojs/markdown-remark'))).toBe(
    Number.parseInt(process.versions.node, 10) >= 22
  )
  expect(
    (await publint({pkgDir: work.path('git/node_modules/kaku'), pack: false})).messages
  ).toEqual([])
})
