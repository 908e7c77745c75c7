// Finds every regular expression of the built packages: the literals by parsing, and those that are
// built with `new RegExp` by running the code.
import {readdirSync, readFileSync} from 'node:fs'
import {join, relative} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {parse} from 'acorn'
import {root} from '../support/command.js'

const packages = join(root, 'packages')
const nameOf = (path) => relative(packages, path).replace('/dist/', '/').replace(/\.js$/, '')
const sources = readdirSync(packages).flatMap((name) =>
  readdirSync(join(packages, name, 'src'), {recursive: true})
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(packages, name, 'dist', file.replace(/\.ts$/, '.js')))
)
const patterns = new Map()
/** Each `new RegExp` that has not run yet, as `file:line`. */
const unreached = new Set()
const toImport = []

function note(file, {source, flags}) {
  patterns.set(`${file} ${flags} ${source}`, {file, source, flags})
}

for (const path of sources) {
  const walk = (node) => {
    if (node?.regex) note(nameOf(path), {source: node.regex.pattern, flags: node.regex.flags})
    if (node?.callee?.name === 'RegExp') {
      unreached.add(`${nameOf(path)}:${node.loc.start.line}`)
      toImport.push(path)
    }
    if (node && typeof node === 'object') Object.values(node).forEach(walk)
  }

  walk(
    parse(readFileSync(path, 'utf8'), {
      ecmaVersion: 'latest',
      sourceType: 'module',
      locations: true
    })
  )
}

globalThis.RegExp = new Proxy(RegExp, {
  construct(Target, parameters) {
    const pattern = new Target(...parameters)
    const [, url, line] = /(file:\S+):(\d+):\d+/.exec(new Error().stack.split('\n')[2]) ?? []
    const path = url && fileURLToPath(url)

    if (sources.includes(path)) {
      unreached.delete(`${nameOf(path)}:${line}`)
      note(nameOf(path), pattern)
    }

    return pattern
  }
})

for (const path of toImport) await import(pathToFileURL(path))
await import('./exercise.js')

console.log(JSON.stringify({patterns: [...patterns.values()], unreached: [...unreached]}))
