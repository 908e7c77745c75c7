// What a checkout shows to its users. The recorder and the guard look through the same functions.
import {spawnSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {createFolder} from '../support/command.js'

const read = (...path) => readFileSync(join(...path), 'utf8')

export const digest = (text) => createHash('sha256').update(text).digest('base64url').slice(0, 6)

export function load(checkout, name) {
  return import(pathToFileURL(join(checkout, 'packages', name, 'dist/index.js')).href)
}

/** For each published package: its entry points, its commands, and the values and types that it exports. */
export async function packagesOf(checkout) {
  const entriesOf = (folder) => {
    const {exports = {}, bin = {}} = JSON.parse(read(folder, 'package.json'))
    return [...Object.keys(exports), ...Object.keys(bin)].filter((name) => name !== './internal')
  }
  const packages = {kaku: {entries: entriesOf(checkout), values: [], types: []}}

  for (const name of readdirSync(join(checkout, 'packages'))) {
    const folder = join(checkout, 'packages', name)
    const entries = entriesOf(folder)
    if (!entries.includes('.') || JSON.parse(read(folder, 'package.json')).private) continue

    const values = Object.keys(await load(checkout, name))
    const declared = read(folder, 'dist/index.d.ts').matchAll(
      /^export (?:type )?\{(.*?)\}|^export interface (\w+)/gms
    )
    const names = [...declared].flatMap((match) => (match[1] ?? match[2]).match(/\w+(?=\s*(,|$))/g))
    packages[name] = {entries, values, types: names.filter((type) => !values.includes(type))}
  }

  return packages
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
