// Builds the packages and copies them into dist/, with relative imports between them.
// That is what makes the repository one package, `kaku`, which npm can install from git.
import {execFileSync} from 'node:child_process'
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {copyPackages, packageNames, root} from './packages.js'

const dist = join(root, 'dist')
// The packages for editors are installed on their own, and the root lacks what they need to build.
const names = packageNames.filter((name) => !/language-server|prettier|vscode/.test(name))

execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-b', ...names], {
  cwd: join(root, 'packages'),
  stdio: 'inherit'
})
execFileSync(process.execPath, [join(root, 'scripts/bundle.js'), ...names], {stdio: 'inherit'})
rmSync(dist, {recursive: true, force: true})
copyPackages(new Map(names.map((name) => [name, join(dist, name)])))
