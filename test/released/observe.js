// What a checkout shows to its users. The recorder and the guard look through the same functions.
import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import MarkdownIt from 'markdown-it'
import {createFolder} from '../support/command.js'
import {normalize} from '../support/html.js'

const read = (...path) => readFileSync(join(...path), 'utf8')

export const digest = (text) => createHash('sha256').update(text).digest('base64url').slice(0, 6)

/** A release promises its DOM, and not the white space between blocks. */
export const digestOfDom = (html) => digest(normalize(html))

export function load(checkout, name, file = 'dist/index.js') {
  return import(pathToFileURL(join(checkout, 'packages', name, file)).href)
}

/**
 * By the name that it is imported with: the values and types that each entry point exports. The main
 * one of a package also lists the package's entry points and commands.
 */
export async function packagesOf(checkout) {
  const folders = readdirSync(join(checkout, 'packages')).map((name) => `packages/${name}`)
  const packages = {}

  for (const folder of ['.', ...folders]) {
    const manifest = JSON.parse(read(checkout, folder, 'package.json'))
    const {name, exports: {'./internal': _, ...exports} = {}, bin = {}} = manifest
    if (manifest.private || !exports['.']) continue

    for (const [entry, {default: file}] of Object.entries(exports)) {
      // The root's `dist/` is a copy of the packages, which is made when it is installed.
      const path = file && (folder === '.' ? file.replace('dist', 'packages') : join(folder, file))
      if (path) packages[name + entry.slice(1)] = await exportsOf(join(checkout, path))
    }

    packages[name].entries = [...Object.keys(exports), ...Object.keys(bin)]
  }

  return packages
}

async function exportsOf(path) {
  const values = Object.keys(await import(pathToFileURL(path).href))
  // `export type * from './nodes.js'` stands for what that file exports.
  const declarations = (file) =>
    read(file.replace(/\.js$/, '.d.ts')).replace(/^export type \* from '(\..*)';/gm, (_, other) =>
      declarations(join(file, '..', other))
    )
  const declared = declarations(path).matchAll(
    /^export (?:type )?\{(.*?)\}|^export (?:interface|type) (\w+)/gms
  )
  const names = [...declared].flatMap(
    (match) => (match[1] ?? match[2]).match(/\w+(?=\s*(,|$))/g) ?? []
  )

  return {values, types: names.filter((type) => !values.includes(type))}
}

/** Each word that is a key or flag of a built-in tag, as `tag word kind`. */
export async function keysOf(checkout, options) {
  const {resolveSettings} = await load(checkout, 'kaku-language')

  return [...resolveSettings(options).tags.values()].flatMap(({name, keys, spellings}) =>
    [...spellings].map(([word, key]) => `${name} ${word} ${keys.get(key).kind}`)
  )
}

/** What the fields of a declaration do: the HTML of some uses, and the `ruleId`s of their warnings. */
export async function declaredOf(checkout) {
  const {check, h, render} = await load(checkout, 'kaku-markup')
  const tone = {kind: 'string', oneOf: ['info', 'danger'], default: 'info', description: 'A.'}
  const year = {kind: 'string', validate: (value) => (/^\d+$/.test(value) ? undefined : 'no year')}
  const tags = {
    box: {
      description: 'A box.',
      value: 'markup',
      keys: {tone, year},
      block: true,
      element: (text, keys, {classes, typed}) =>
        h('div', {title: JSON.stringify([keys, classes, typed])}, text)
    },
    badge: {value: {kind: 'string', oneOf: ['new']}, element: 'b'},
    card: {value: 'markup', keys: {title: 'markup', icon: 'string'}, block: true, component: 'Card'}
  }
  const uses = [
    '(box: A)',
    '(box: A tone: danger year: 1999)',
    '(box: A tone: dagner)',
    '(box: A tone: of voice)',
    '(box: A year: soon)',
    '(badge: new) (badge: old)',
    '(card: A title: _B_ icon: cup)'
  ]
  const options = {dialect: 'mixed', tags}

  return uses.map((source) => [
    source,
    normalize(render(source, options)),
    ...check(source, options).map(({ruleId}) => ruleId)
  ])
}

/** The rules of the markdown-it plugin, as `chain name`, and a function that gives a document's tokens. */
export async function markdownItOf(checkout, options) {
  const md = new MarkdownIt().use((await load(checkout, 'markdown-it-kaku')).default, options)
  const {block, core, inline} = md
  const chains = {block: block.ruler, core: core.ruler, inline: inline.ruler, pairs: inline.ruler2}
  const rules = [
    ...Object.entries(chains).flatMap(([chain, ruler]) =>
      ruler.__rules__.map(({name}) => `${chain} ${name}`)
    ),
    ...Object.keys(md.renderer.rules).map((name) => `renderer ${name}`)
  ]

  return {
    rules: rules.filter((rule) => rule.includes('kaku')),
    // Text is left to the test of the HTML, since white space between blocks may change.
    tokensOf: (source) =>
      md
        .parse(source, {})
        .flatMap((token) => [token, ...(token.children ?? [])])
        .filter(({type}) => !/^(?:inline|softbreak|text)/.test(type))
        .map(({type, tag, map, attrs}) => [type, tag, map, attrs?.join(' ')].join(' ').trim())
  }
}

/** What the editor packages can be told: each setting that takes effect, and each that is offered. */
export async function settingsOf(checkout) {
  const {loadOptions} = await load(checkout, 'kaku-language-server', 'dist/settings.js')
  const prettier = await load(checkout, 'prettier-plugin-kaku')
  const {contributes} = JSON.parse(read(checkout, 'packages/vscode-kaku/package.json'))
  const folder = createFolder({'kaku.mjs': 'export default {headingIds: true}'})
  const given = {
    config: 'kaku.mjs',
    dialect: 'kaku',
    disable: ['aside'],
    labels: {aside: 'A'},
    tags: {kbd: {value: 'markup', element: 'kbd'}},
    extras: true,
    allowDangerousProtocol: true,
    gfm: true,
    enable: ['note'],
    warnings: 'log',
    ignoreWarnings: ['missing-alt']
  }
  const taken = await loadOptions(given, folder.path(), assert.fail).finally(folder.remove)

  return {
    server: Object.entries(taken).map((setting) => JSON.stringify(setting)),
    vscode: Object.entries(contributes.configuration.properties).map(
      ([name, {type}]) => `${name} ${type}`
    ),
    prettier: [
      ...Object.entries(prettier.options).map(([name, {type}]) => `option ${name} ${type}`),
      ...Object.keys(prettier.parsers).map((name) => `parser ${name}`),
      ...prettier.languages.flatMap(({name, extensions}) =>
        extensions.map((extension) => `language ${name} ${extension}`)
      )
    ]
  }
}

/** The classes and custom properties of `elements.css`, which sites refer to. */
export function stylesOf(checkout) {
  const css = read(checkout, 'packages/remark-kaku/dist/elements.css')
  return [...new Set(css.match(/(?:\.|--)kaku-[a-z-]+/g))]
}

/** The exit status of each command line, each run on the same few files. */
export function statusesOf(checkout, lines) {
  const folder = createFolder({
    'good.kaku': 'a\n',
    'warns.kaku': '(image: a.png)\n',
    'untidy.kaku': '(link:/a  text:b)',
    'in/plus.md': '+ a\n',
    'options.mjs': 'export default {}'
  })
  const bin = join(checkout, 'packages/kaku-markup/bin/kaku.js')
  const statuses = lines.map((line) => [
    line,
    spawnSync(process.execPath, [bin, ...line.split(' ')], {cwd: folder.path(), input: ''}).status
  ])

  folder.remove()
  return Object.fromEntries(statuses)
}

export function flagsOf(checkout) {
  const bin = join(checkout, 'packages/kaku-markup/bin/kaku.js')
  const {stdout} = spawnSync(process.execPath, [bin, '--help'], {encoding: 'utf8'})
  return [...new Set(stdout.match(/(?<![\w-])--?[a-z][a-z-]*/g))]
}

/** A function from a document to its tree, as JSON with and without positions. */
export async function treeReader(checkout) {
  const {fromMarkdown} = await import('mdast-util-from-markdown')
  const {kaku} = await load(checkout, 'micromark-extension-kaku')
  const {kakuFromMarkdown} = await load(checkout, 'mdast-util-kaku')

  return (source, options) => {
    const positions = []
    const json = JSON.stringify(
      fromMarkdown(source, {
        extensions: [kaku(options)],
        mdastExtensions: [kakuFromMarkdown(options)]
      }),
      (key, value) => (key === 'position' ? void positions.push(value) : value)
    )
    return {tree: JSON.parse(json), positions: digest(JSON.stringify(positions))}
  }
}
