// Packs the VS Code extension. Usage: node scripts/vsix.js [FILE], by default kaku.vsix.
import {spawnSync} from 'node:child_process'
import {cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {bundle} from './licensed-bundle.js'
import {npmCommand} from './npm.js'
import {sourcesOf, withOwnDependencies} from './packages.js'

const packages = fileURLToPath(new URL('../packages', import.meta.url))
const source = join(packages, 'vscode-kaku')
const output = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? 'kaku.vsix')
const stage = mkdtempSync(join(tmpdir(), 'kaku-vsix-'))
const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))

// VS Code loads CommonJS, and installs no dependencies.
for (const [name, entry] of [
  ['extension.cjs', 'vscode-kaku/dist/index.js'],
  ['server.cjs', 'kaku-language-server/bin/kaku-language-server.js']
]) {
  await bundle({
    entryPoints: [join(packages, `${entry}`)],
    outfile: join(stage, `${name}`),
    format: 'cjs',
    minifyWhitespace: true,
    // Not our bundles, of which several hold the same code.
    alias: sourcesOf(withOwnDependencies('vscode-kaku')),
    external: ['vscode'],
    // CommonJS has no `import.meta`, by which the search for a config tells where it is installed.
    define: {'import.meta.url': 'bundleUrl'},
    banner: {js: "'use strict';const bundleUrl=require('node:url').pathToFileURL(__filename).href;"}
  })
}

for (const file of [
  'LICENSE',
  'README.md',
  'injection.tmLanguage.json',
  'language-configuration.json'
]) {
  cpSync(join(source, file), join(stage, file))
}

for (const field of ['dependencies', 'devDependencies', 'exports', 'files', 'type'])
  delete manifest[field]
cpSync(join(packages, 'kaku-markup/kaku.tmLanguage.json'), join(stage, 'kaku.tmLanguage.json'))
cpSync(join(packages, 'kaku-markup/dist/elements.css'), join(stage, 'preview.css'))
writeFileSync(
  join(stage, 'package.json'),
  JSON.stringify({...manifest, main: './extension.cjs'}, undefined, 2)
)
writeFileSync(join(stage, '.vscodeignore'), '')

// Version 4 needs a later Node.
const {status} = spawnSync(
  ...npmCommand('npx', [
    '--yes',
    '--loglevel=error',
    '@vscode/vsce@3.9',
    'package',
    '--no-dependencies',
    '--allow-missing-repository',
    '--out',
    output
  ]),
  {cwd: stage, stdio: 'inherit'}
)

rmSync(stage, {recursive: true})
process.exitCode = status ?? 1
