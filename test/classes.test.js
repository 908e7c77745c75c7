import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {h, render} from 'kaku-markup'
import {kakuSchema} from 'mdast-util-kaku-to-hast'
import rehypeSanitize from 'rehype-sanitize'
import {expect, test} from 'vitest'
import {cases} from './support/cases.js'
import {bin, root, run} from './support/command.js'
import {everyConstruct, everyReadyTag, readyNames} from './support/constructs.js'
import {normalize} from './support/html.js'
import {expectHtml} from './support/paths.js'
import {scratch} from './support/scratch.js'

const options = {dialect: 'kaku', classes: true}
const html = render(everyConstruct, options)
const withReadyTags = html + render(everyReadyTag, {...options, enable: readyNames})
const classesIn = (text) => [...new Set(text.match(/(?<![\w-])kaku-[a-z-]+/g))].sort()
const stylesheetOf = (name) =>
  readFileSync(createRequire(import.meta.url).resolve(`${name}/elements.css`), 'utf8')

test.each([
  ['< a >', '<aside class="kaku-aside"><p class="kaku-aside-label">Side note</p>a</aside>'],
  [
    '(quote: a source: b)',
    '<figure class="kaku-quote"><blockquote class="kaku-quote-text">a</blockquote><figcaption class="kaku-caption">b</figcaption></figure>'
  ],
  [
    '(link: /a text: b class: c d) (image: e.png alt: f class: g)',
    '<p><a href="/a" class="kaku-link c d">b</a> <img src="e.png" alt="f" class="kaku-image g"></p>'
  ],
  [
    '[a](/b)\n\n> c\n\n+ d',
    '<p><a href="/b">a</a></p><blockquote><p>c</p></blockquote><ol><li>d</li></ol>'
  ]
])('%j', (source, expected) => {
  expectHtml(source, expected, {...options, extras: true})
  expect(normalize(render(source, {...options, extras: true}))).toBe(normalize(expected))
})

test('all paths give the same classes', () => {
  expectHtml(everyConstruct, html, options)
})

test('the option changes nothing but classes', () => {
  const classless = (text) => normalize(text.replace(/ class="[^"]*"/g, ''))

  for (const {input, options} of cases) {
    expect(classless(render(input, {...options, classes: true}))).toBe(
      classless(render(input, options))
    )
  }
})

test("an element of the user's gets none, and a built-in one with a new key keeps its own", () => {
  const tags = {
    kbd: {value: 'string', element: (key) => h('code', {}, key)},
    audio: {element: (src) => h('audio', {src})},
    link: {keys: {id: 'string'}}
  }

  expectHtml(
    '(kbd: a) (audio: b.ogg) (link: /c id: d)',
    '<p><code>a</code> <audio src="b.ogg"></audio> <a href="/c" id="d" class="kaku-link">/c</a></p>',
    {...options, tags}
  )
})

test("kakuSchema keeps them and Markdown's own, and allows no others", () => {
  const source = `${everyConstruct}\n- [x] a\n\n\`\`\`js\nb\n\`\`\`\n`
  const sanitized = (...first) =>
    render(source, {...options, gfm: true, rehypePlugins: [...first, [rehypeSanitize, kakuSchema]]})
  const addClass = () => (tree) =>
    void tree.children.find(({tagName}) => tagName === 'aside').properties.className.push('admin')

  expect(normalize(sanitized())).toBe(
    normalize(render(source, {...options, gfm: true, rehypePlugins: [() => undefined]}))
  )
  expect(sanitized(addClass)).toBe(sanitized())
})

test('the command takes it as a flag and from a config', () => {
  const folder = scratch({'a.kaku': '< a >', 'kaku.mjs': 'export default {classes: true}'})

  for (const flags of [['--classes'], ['--config', 'kaku.mjs']])
    expect(run(folder.path(), process.execPath, bin, 'a.kaku', ...flags)).toContain('"kaku-aside"')
})

test('the docs list each class and custom property', () => {
  const page = readFileSync(join(root, 'docs/options.md'), 'utf8')

  for (const name of [
    ...classesIn(withReadyTags),
    ...stylesheetOf('remark-kaku').match(/--kaku-\w+/g)
  ])
    expect(page).toContain(`\`${name}\``)
})

test('three packages export one stylesheet, whose every selector ends in a class that we write', () => {
  const css = stylesheetOf('remark-kaku')
  const selectors = css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/@media[^{]*\{|(?<=\})\n\}/g, '')
    .split(/\{.*?\}|,\n/s)
    .filter((selector) => selector.trim())

  for (const name of ['markdown-it-kaku', 'kaku-markup']) expect(stylesheetOf(name)).toBe(css)
  for (const selector of selectors)
    expect(selector).toMatch(/:where\(\.kaku-[^()]+\)(?:::\w+)?\s*$/)
  expect(classesIn(withReadyTags)).toEqual(expect.arrayContaining(classesIn(css)))
})
