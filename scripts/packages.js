// The packages of the workspace, and copies of them that need no registry to find each other.
import {cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join, relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'

/**
 * @typedef {string | {[condition: string]: Target}} Target
 * @typedef {'dependencies' | 'optionalDependencies' | 'peerDependencies' | 'peerDependenciesMeta'} Field
 * @typedef {{files: Array<string>, exports: Record<string, Target>} & Partial<Record<Field, object>> & Record<string, unknown>} Manifest
 */

export const root = fileURLToPath(new URL('..', import.meta.url))
export const pnpm = 'pnpm@10.34.9'
export const packageNames = readdirSync(join(root, 'packages'))
/** Where in a package `bundle.js` writes. */
export const bundleFolder = 'dist/bundle'
/** The packages that a page passes through in remark. */
export const coreNames = [
  'kaku-language',
  'micromark-extension-kaku',
  'mdast-util-kaku',
  'mdast-util-kaku-to-hast',
  'remark-kaku'
]

// A specifier in a statement or a call. An example in a comment starts no line, and so stays.
const specifier =
  /(^(?:import|export) [^'"\n]*\bfrom |^\} from |^import |\b(?:import|require|resolve)\()(['"])([a-z-]+)(\/[\w./-]+)?\2/gm

/**
 * @param {string} name
 * @returns {Manifest}
 */
export function manifestOf(name) {
  return JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'))
}

/**
 * A package, and all of ours that it depends on at any depth.
 *
 * @param {string} name
 */
export function withOwnDependencies(name) {
  const members = new Set([name])

  // The loop also visits the members that it adds.
  for (const member of members) {
    for (const other of Object.keys(manifestOf(member).dependencies ?? {})) {
      if (packageNames.includes(other)) members.add(other)
    }
  }

  return [...members]
}

/**
 * The source of each entry point, by the name of its bundle: `index` for `.`, and `lite` for `./lite`.
 *
 * @param {string} name
 * @returns {Record<string, string>}
 */
export function entriesOf(name) {
  const modules = Object.entries(manifestOf(name).exports).flatMap(([entry, target]) => {
    const file = fileOf(target)
    if (!file?.endsWith('.js')) return []

    const source = file.replace('dist', 'src').replace(/\.js$/, '.ts')
    return [[entry.slice(2) || 'index', join(root, 'packages', name, source)]]
  })

  return Object.fromEntries(modules)
}

/**
 * The same for several packages, by the specifier that imports each, such as `remark-kaku/lite`.
 *
 * @param {Array<string>} members
 */
export function sourcesOf(members) {
  const sources = members.flatMap((name) =>
    Object.entries(entriesOf(name)).map(([entry, source]) => [
      entry === 'index' ? name : `${name}/${entry}`,
      source
    ])
  )

  return Object.fromEntries(sources)
}

/** The compiler leaves the output of a source file that has been moved or deleted. */
export function removeBuild() {
  for (const name of packageNames) {
    rmSync(join(root, 'packages', name, 'dist'), {recursive: true, force: true})
  }
}

/**
 * Copy built packages, and turn their imports of each other into relative paths.
 *
 * @param {Map<string, string>} folders Where each package goes, by its name.
 */
export function copyPackages(folders) {
  for (const [name, folder] of folders) {
    const source = join(root, 'packages', name)
    const {files, type, version, sideEffects} = manifestOf(name)

    for (const file of files.filter((file) => existsSync(join(source, file)))) {
      cpSync(join(source, file), join(folder, file), {
        recursive: true,
        filter: (path) => !path.endsWith('.tsbuildinfo')
      })
    }

    writeFileSync(join(folder, 'package.json'), JSON.stringify({type, version, sideEffects}))

    for (const file of readdirSync(folder, {recursive: true, encoding: 'utf8'})) {
      if (/\.c?[jt]s$/.test(file)) relink(join(folder, file), folders)
    }
  }
}

/**
 * @param {string} path
 * @param {Map<string, string>} folders
 */
function relink(path, folders) {
  // A bundle imports bundles, and the compiler's modules import each other.
  const condition = dirname(path).endsWith(join(bundleFolder)) ? 'node' : 'default'
  const text = readFileSync(path, 'utf8').replace(
    specifier,
    (match, before, quote, name, entry = '') => {
      const folder = folders.get(name)
      if (!folder) return match

      const file = fileOf(manifestOf(name).exports[`.${entry}`], condition)
      if (!file) throw new Error(`${path} names ${name}${entry}, which is not exported`)
      return `${before}${quote}./${relative(dirname(path), join(folder, file)).replaceAll(sep, '/')}${quote}`
    }
  )

  writeFileSync(path, text)
}

/**
 * @param {Target | undefined} target
 * @returns {string | undefined}
 */
function fileOf(target, condition = 'default') {
  return typeof target === 'object' ? fileOf(target[condition] ?? target.default) : target
}
