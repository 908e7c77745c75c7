// What Node loads for a user is `dist/bundle/`. The other quick tests load the compiler's modules,
// since Vitest sets the `development` condition.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {buildSync} from 'esbuild'
import {expect, test} from 'vitest'
import {bundleFolder, entriesOf, manifestOf, packageNames} from '../scripts/packages.js'
import {bundleSize} from './bench/size.js'
import {cases} from './support/cases.js'
import {root, run} from './support/command.js'
import {normalize} from './support/html.js'
import {scratch} from './support/scratch.js'

const entries = packageNames
  .filter((name) => !manifestOf(name).private)
  .flatMap((name) => Object.keys(entriesOf(name)).map((entry) => ({name, entry})))

const targetOf = ({name, entry}) => manifestOf(name).exports[entry === 'index' ? '.' : `./${entry}`]
const urlOf = (name, file) => pathToFileURL(join(root, 'packages', name, file)).href

function printedBy(program, ...flags) {
  return run(join(root, 'test'), process.execPath, ...flags, '--input-type=module', '-e', program)
}

test.each(entries)('$name gives Node the bundle of $entry', (given) => {
  const {types, default: compiled} = targetOf(given)

  expect(Object.entries(targetOf(given))).toEqual([
    ['types', types],
    ['development', compiled],
    ['node', `./${bundleFolder}/${given.entry}.js`],
    ['default', compiled]
  ])
})

test('each bundle has the exports of its module', () => {
  const exportsUnder = (condition) => {
    const urls = entries.map((given) => urlOf(given.name, targetOf(given)[condition]))
    return printedBy(
      `for (const url of ${JSON.stringify(urls)}) console.log(Object.keys(await import(url)).join())`
    )
  }

  expect(exportsUnder('node')).toBe(exportsUnder('default'))
})

test.each(['production', 'development'])('in %s, the packages work together', (condition) => {
  const pages = printedBy(
    `import {render} from 'kaku-markup'
    import remarkKaku from 'remark-kaku'
    import {cases} from './support/cases.js'
    import {paths} from './support/paths.js'

    const alone = (source, options) => render(source, {...options, gfm: false})
    const withPlugin = (source, options) => alone(source, {...options, remarkPlugins: [[remarkKaku, options]]})
    const ways = [...Object.values(paths), alone, withPlugin]
    console.log(JSON.stringify(cases.map(({input, options}) => ways.map((way) => way(input, options)))))`,
    `--conditions=${condition}`
  )

  for (const [index, results] of JSON.parse(pages).entries()) {
    for (const html of results) expect(normalize(html)).toBe(normalize(cases[index].html))
  }
})

test("remark-kaku's bundle holds no part of the host's parser or serializer", () => {
  const path = join(root, 'packages/remark-kaku', bundleFolder, 'index.js.map')
  const {sources} = JSON.parse(readFileSync(path, 'utf8'))
  const ofHost =
    /(?:core-commonmark|subtokenize|mdast-util-(?:from|to)-markdown|character-entities)\//

  // To keep a library out, declare it in remark-kaku's `dependencies`.
  expect(sources.filter((source) => ofHost.test(source))).toEqual([])
})

test.each([
  ['kaku-markup', "ours.render('a', {dialect: 'none'})"],
  ['remark-kaku', "(await import('remark')).remark().use(ours.default, {dialect: 'none'}).freeze()"]
])('a stack trace of %s names our source', (name, call) => {
  const program = `import * as ours from '${name}'; try { ${call} } catch ({stack}) { console.log(stack) }`

  expect(printedBy(program, '--enable-source-maps')).toMatch(/kaku-language.src.*\.ts:\d+/)
})

test('`kaku-markup/render` is at most 100 kB in a browser, gzipped', () => {
  expect(bundleSize('kaku-markup/render')).toBeLessThanOrEqual(100_000)
})

test.each(['kaku-markup', 'kaku-markup/render'])('%s can be bundled again as CommonJS', (name) => {
  const folder = scratch()

  buildSync({
    stdin: {
      contents: `import {render} from '${name}'; console.log(render('---\\nlang: fr\\n---\\n*a*'))`,
      resolveDir: join(root, 'test')
    },
    bundle: true,
    platform: 'node',
    outfile: folder.path('main.cjs'),
    tsconfigRaw: {}
  })

  expect(run(folder.path(), process.execPath, 'main.cjs')).toBe('<p><strong>a</strong></p>\n')
})
