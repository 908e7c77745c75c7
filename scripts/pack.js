// Writes NAME.tgz for each package that users install. No registry has our packages, so a pack
// holds copies of those that it depends on, in `vendor/`, and lists their dependencies as its own.
// Usage: node scripts/pack.js [FOLDER]. With no folder, it builds afresh and writes to packs/.
import {execFileSync} from 'node:child_process'
import {cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {npmCommand} from './npm.js'
import {
  copyPackages,
  manifestOf,
  packageNames,
  removeBuild,
  root,
  withOwnDependencies
} from './packages.js'

const [given] = process.argv.slice(2)
const output = given ? resolve(given) : join(root, 'packs')
const names = packageNames.filter((name) => !manifestOf(name).private)

if (!given) {
  removeBuild()
  execFileSync(process.execPath, [join(root, 'scripts/setup.js'), 'kaku-markup'], {
    stdio: 'inherit'
  })
}

const stage = mkdtempSync(join(tmpdir(), 'kaku-packs-'))

try {
  for (const name of names) stagePackage(name, join(stage, name))

  execFileSync(
    ...npmCommand('npm', ['pack', '--loglevel=error', ...names.map((name) => `./${name}`)]),
    {
      cwd: stage,
      stdio: ['ignore', 'ignore', 'inherit']
    }
  )
  mkdirSync(output, {recursive: true})

  for (const name of names) {
    cpSync(join(stage, `${name}-${manifestOf(name).version}.tgz`), join(output, `${name}.tgz`))
    console.log(join(output, `${name}.tgz`))
  }
} finally {
  rmSync(stage, {recursive: true})
}

/**
 * @param {string} name
 * @param {string} folder
 */
function stagePackage(name, folder) {
  const {devDependencies: _, ...manifest} = manifestOf(name)
  const folders = new Map(
    withOwnDependencies(name).map((member) => [
      member,
      member === name ? folder : join(folder, 'vendor', member)
    ])
  )

  for (const field of /** @type {const} */ ([
    'dependencies',
    'optionalDependencies',
    'peerDependencies',
    'peerDependenciesMeta'
  ])) {
    const entries = [...folders.keys()]
      .flatMap((member) => Object.entries(manifestOf(member)[field] ?? {}))
      .filter(([other]) => !folders.has(other))
      // What one package only expects, as micromark, another may bring.
      .filter(([other]) => field === 'dependencies' || !(other in (manifest.dependencies ?? {})))

    manifest[field] = entries.length > 0 ? Object.fromEntries(entries) : undefined
  }

  copyPackages(folders)
  if (folders.size > 1) manifest.files.push('vendor')
  for (const file of ['LICENSE', 'README.md'])
    cpSync(join(root, 'packages', name, file), join(folder, file))
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`)
}
