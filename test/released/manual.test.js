// The programs, commands and configs of the released manual still work.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {render} from 'kaku-markup'
import {expect, test} from 'vitest'
import {root} from '../support/command.js'
import {paths} from '../support/paths.js'
import {scratch} from '../support/scratch.js'
import {printedByProgram, printedBySession, sessionOf} from '../support/snippets.js'
import {breaks} from './breaks.js'

const manual = JSON.parse(readFileSync(new URL('manual.json', import.meta.url), 'utf8'))
const code = manual.filter(({lang}) => lang !== 'console')
const fragments = code.filter(({meta}) => meta?.startsWith('fragment'))
const programs = code.filter((snippet) => !fragments.includes(snippet))
// The guide's sessions need a site. `test/slow/guide.test.js` runs them.
const sessions = manual.filter(({lang, title}) => lang === 'console' && !title.includes('guide'))
const configs = fragments.filter(({value}) => value.includes('tools: {'))

test.each(programs)('the program at $title', ({title, value, printed}) => {
  expect(printedByProgram(value)).toBe(breaks[title]?.printed ?? printed)
})

test.each(sessions)('the session at $title', ({title, value}) => {
  const {commands, printed} = sessionOf(value)
  expect(printedBySession(commands)).toBe(breaks[title]?.printed ?? printed)
})

test.each(configs)('the config at $title', ({value}) => {
  const folder = scratch({'kaku.config.mjs': value, 'a.md': '(link: a.md text: A)\n'})

  expect(folder.kaku(['check', 'a.md', '--config', 'kaku.config.mjs'])).toEqual({
    status: 0,
    stdout: '',
    stderr: ''
  })
})

test("remark, markdown-it and `render` take the guide's config", async () => {
  const {value} = configs.find(({title}) => title.includes('guide'))
  const {default: config} = await import(`data:text/javascript,${encodeURIComponent(value)}`)

  for (const toHtml of [paths.remarkKaku, paths.markdownIt, render])
    expect(toHtml('(tip:\n    Warm it.\n)', config)).toMatch(/role="note".*<p>Warm it\.<\/p>/s)
})

// Their hosts are not installed here. The slow tests build a site with each.
const ourImports = fragments.flatMap(({value}) => [
  ...value.matchAll(/^import (.*) from '([a-z-]*kaku[a-z/-]*)'$/gm)
])

test.each([...new Set(ourImports.map(([line]) => line))])('a recipe can %s', async (line) => {
  const [, names, specifier] = ourImports.find(([other]) => other === line)
  const values = names
    .replace(/^\w+/, 'default')
    .replace(/type \w+/g, '')
    .match(/\w+/g)

  expect(Object.keys(await import(specifier))).toEqual(expect.arrayContaining(values))
})

test.each([
  'a.kaku --output page.html --standalone --quiet --dialect mixed --disable aside --gfm',
  'a.kaku --config a.mjs --encoding latin1 --max-size 1 --no-gfm --label aside=A --warnings error',
  'a.kaku --allow-dangerous-html --allow-dangerous-protocol --heading-ids github --permalinks',
  'a.kaku --lazy-images --image-widths 1,2 --image-formats webp --image-sizes 9em --no-config',
  '. -o site --extras --include --assets --classes --indent --enable note,tip',
  'check . --links --root . --ignore-unknown --ignore-warnings missing-alt --reporter github',
  'format --check a.kaku --reporter json',
  'format --write a.kaku',
  'convert --to markdown a.kaku -o converted',
  'convert --to kaku b.md',
  'audit b.md'
])('kaku %s', (line) => {
  const folder = scratch({'a.kaku': 'a\n', 'b.md': 'b\n', 'a.mjs': 'export default {}'})
  expect(folder.kaku(line.split(' '))).toMatchObject({status: 0})
})

test.each(Object.entries(breaks))('CHANGELOG.md names the break at %s', (_, {named}) => {
  expect(readFileSync(join(root, 'CHANGELOG.md'), 'utf8')).toContain(named)
})
