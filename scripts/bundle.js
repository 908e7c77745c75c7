// Joins each entry point into one module or a few, in `dist/bundle/`, which the `node` condition names.
// Node takes longer to load a hundred modules than to start. Bundlers for browsers keep to the compiler's
// modules, from which they can drop more, and so does the `development` condition.
// Usage: node scripts/bundle.js [PACKAGE…], after the compiler. With no name, all of them.
import {existsSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import {join, relative, sep} from 'node:path'
import {bundle} from './licensed-bundle.js'
import {
  bundleFolder,
  entriesOf,
  manifestOf,
  packageNames,
  root,
  sourcesOf,
  withOwnDependencies
} from './packages.js'

/** @typedef {import('esbuild').BuildOptions} BuildOptions */

/** The packages whose start matters most. They take in what they use of our others. */
const gatherers = ['kaku-markup', 'remark-kaku']
/** Libraries that no host has loaded before us, and of which we need little. */
const takenIn = ['html-void-elements', 'property-information', 'vfile-location']

/**
 * `import.meta.url` goes on naming the compiler's module, so a path from there, such as `./worker.js`, holds.
 *
 * @type {import('esbuild').Plugin}
 */
const keepModuleUrls = {
  name: 'keep-module-urls',
  setup({initialOptions: {outdir = ''}, onLoad}) {
    onLoad({filter: /\.ts$/}, ({path}) => {
      const inSource = relative(join(outdir, '../../src'), path).replaceAll(sep, '/')
      const url = `new URL('../${inSource.replace(/ts$/, 'js')}', import.meta.url).href`

      return {contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', url), loader: 'ts'}
    })
  }
}

/**
 * A library in CommonJS asks for Node's modules with `require`, which an ES module lacks.
 *
 * @type {import('esbuild').Plugin}
 */
const importBuiltIns = {
  name: 'import-built-ins',
  setup({onLoad, onResolve}) {
    onResolve({filter: /^[\w:/]+$/}, ({kind, path}) =>
      kind === 'require-call' && isBuiltin(path) ? {path, namespace: 'built-in'} : undefined
    )
    onLoad({filter: /./, namespace: 'built-in'}, ({path}) => ({
      contents: `import builtIn from '${path}'; module.exports = builtIn`
    }))
  }
}

const given = process.argv.slice(2)
const names = given.length > 0 ? given : packageNames.filter((name) => !manifestOf(name).private)

await Promise.all(names.map(buildIfStale))

/** @param {string} name */
async function buildIfStale(name) {
  const members = gatherers.includes(name) ? withOwnDependencies(name) : [name]
  const outdir = join(root, 'packages', name, bundleFolder)
  const stampPath = join(root, 'node_modules', `.bundled-${name}`)
  const stamp = stampOf(members)
  if (existsSync(stampPath) && readFileSync(stampPath, 'utf8') === stamp) return

  const builds = name === 'kaku-markup' ? standaloneBuilds(name) : [guestBuild(name, members)]

  rmSync(outdir, {recursive: true, force: true})

  for (const options of builds) {
    await bundle({
      outdir,
      format: 'esm',
      splitting: true,
      sourcemap: true,
      alias: sourcesOf(members),
      plugins: [keepModuleUrls, importBuiltIns],
      ...options
    })
  }

  writeFileSync(stampPath, stamp)
}

/**
 * A plugin shares the libraries that it declares with its host, which has loaded most of them.
 *
 * @param {string} name
 * @param {Array<string>} members
 * @returns {BuildOptions}
 */
function guestBuild(name, members) {
  const {dependencies, peerDependencies} = manifestOf(name)
  const declared = Object.keys({...dependencies, ...peerDependencies})

  return {
    entryPoints: entriesOf(name),
    // A shared module would hold all that any entry point takes in.
    splitting: members.length === 1,
    external: declared.filter((other) => !members.includes(other) && !takenIn.includes(other))
  }
}

/**
 * `kaku-markup` has no host, and takes in its libraries too.
 *
 * @param {string} name
 * @returns {Array<BuildOptions>}
 */
function standaloneBuilds(name) {
  const entries = Object.entries(entriesOf(name))
  const command = ['command', join(root, 'packages', name, 'src/cli/jobs/main.ts')]
  // Entry points that are built together share modules, which hold code that only some of them need.
  const groups = [
    entries.filter(([entry]) => entry === 'render'),
    [...entries.filter(([entry]) => entry !== 'render'), command]
  ]

  return groups.map((group) => ({
    entryPoints: Object.fromEntries(group),
    // The libraries' sources would treble the package.
    sourcesContent: false
  }))
}

/**
 * When each thing that the bundles are made from last changed. The compiler's notes change with any source.
 *
 * @param {Array<string>} members
 */
function stampOf(members) {
  const paths = members.flatMap((member) => [
    `packages/${member}/package.json`,
    `packages/${member}/dist/.tsbuildinfo`
  ])

  return [...paths, 'pnpm-lock.yaml', 'scripts/bundle.js']
    .map((path) => statSync(join(root, path)).mtimeMs)
    .join()
}
