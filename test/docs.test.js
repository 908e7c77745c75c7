import {existsSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import GithubSlugger from 'github-slugger'
import {check, render} from 'kaku-markup'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toString as textOf} from 'mdast-util-to-string'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {ruleIds} from '../packages/kaku-language/dist/warnings/rules.js'
import {root} from './support/command.js'
import {readyNames} from './support/constructs.js'
import {expectHtml} from './support/paths.js'
import {
  pages,
  printedByProgram,
  printedBySession,
  sessionOf,
  snippetsOf
} from './support/snippets.js'

const manual = ['docs/syntax.md', 'docs/tags.md']
  .flatMap(snippetsOf)
  .filter(({lang}) => lang !== 'js')
const examples = manual.flatMap((snippet, index) =>
  snippet.lang === 'html' ? [] : {...snippet, html: manual[index + 1].value}
)
const programs = ['README.md', ...pages]
  .flatMap(snippetsOf)
  .filter(({lang, meta}) => /^[jt]s$/.test(lang) && !meta?.startsWith('fragment'))

// An example has no option, unless its fence says `extras` or `enable`. With `only`, it has one dialect.
test.each(examples)('the example at $title', ({lang, meta, value, html}) => {
  const options = {extras: meta === 'extras', enable: meta === 'enable' ? readyNames : []}

  for (const dialect of meta === 'only' ? [lang] : ['mixed', 'kaku'])
    expectHtml(value, html, {...options, dialect})
})

test.each(snippetsOf('docs/cheatsheet.md'))(
  'the cheat sheet has Kaku that needs no option and has no typo at $title',
  ({value}) => {
    expect(check(value, {dialect: 'mixed'})).toEqual([])
    expect(render(value, {dialect: 'mixed'})).not.toMatch(/\(\w+:|^<(?:p>[?&]|ul)|~|<pre/)
  }
)

test.each(programs)('the program at $title', ({value, printed}) => {
  expect(printedByProgram(value)).toBe(printed)
})

test.each(snippetsOf('docs/command.md').filter(({lang}) => lang === 'console'))(
  'the session at $title',
  ({value}) => {
    const {commands, printed} = sessionOf(value)
    expect(printedBySession(commands)).toBe(printed)
  }
)

const rules = Array.from(
  readFileSync(join(root, 'docs/warnings.md'), 'utf8').matchAll(
    /^\| `([a-z-]+)` +\| `(.*?)` +\| `(.*?)` +\|(.*)/gm
  ),
  ([, ruleId, wrong, right, note]) => ({
    ruleId,
    wrong,
    right,
    extras: note.includes('With `extras`')
  })
)

test.each(rules)('the examples of $ruleId', ({ruleId, wrong, right, extras}) => {
  const found = (example) =>
    check(example.replaceAll('⏎', '\n').replaceAll('␎', '\u200e').replaceAll('\\|', '|'), {
      dialect: 'mixed',
      extras
    })

  expect(found(wrong)).toMatchObject([{ruleId}])
  expect(found(right)).toEqual([])
})

test('each rule is in the manual', () => {
  const page = readFileSync(join(root, 'docs/warnings.md'), 'utf8')
  expect(ruleIds.filter((ruleId) => !page.includes(`| \`${ruleId}\``))).toEqual([])
})

const treeOf = (path) => fromMarkdown(readFileSync(path, 'utf8'))

function anchorsOf(path) {
  const slugger = new GithubSlugger()
  return treeOf(path)
    .children.filter(({type}) => type === 'heading')
    .map((heading) => slugger.slug(textOf(heading)))
}

test('links lead to files and headings that exist', () => {
  const anchors = new Map()
  const broken = []

  function exists(path, anchor) {
    if (!existsSync(path)) return false
    if (!anchor) return true
    if (!anchors.has(path)) anchors.set(path, anchorsOf(path))
    return anchors.get(path).includes(anchor)
  }

  for (const page of ['README.md', 'CONTRIBUTING.md', ...pages]) {
    visit(treeOf(join(root, page)), 'link', ({url}) => {
      const [file, anchor] = url.split('#')
      const path = file ? join(root, dirname(page), file) : join(root, page)
      if (!exists(path, anchor)) broken.push(`${page}: ${url}`)
    })
  }

  expect(broken).toEqual([])
})
