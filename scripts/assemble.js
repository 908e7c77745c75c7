// Builds the packages and copies them into dist/, with relative imports between them.
// That is what makes the repository one package, `kaku`, which npm can install from git.
import {execFileSync} from 'node:child_process'
import {cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join, relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const dist = join(root, 'dist')
// The packages for editors are installed on their own, and the root lacks what they need to build.
const names = readdirSync(join(root, 'packages')).filter(
  (name) => !/language-server|prettier|vscode/.test(name)
)
const sibling = new RegExp(`(from |import[ (])(['"])(${names.join('|')})(?:/([\\w-]+))?\\2`, 'g')

execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-b', ...names], {
  cwd: join(root, 'packages'),
  stdio: 'inherit'
})
rmSync(dist, {recursive: true, force: true})

for (const name of names) {
  const source = join(root, 'packages', name)
  const {files, type, version, sideEffects} = JSON.parse(
    readFileSync(join(source, 'package.json'), 'utf8')
  )

  for (const file of files) {
    if (!existsSync(join(source, file))) continue
    cpSync(join(source, file), join(dist, name, file), {
      recursive: true,
      filter: (path) => !path.endsWith('.tsbuildinfo')
    })
  }

  writeFileSync(join(dist, name, 'package.json'), JSON.stringify({type, version, sideEffects}))
}

for (const file of readdirSync(dist, {recursive: true, encoding: 'utf8'})) {
  if (!/\.[jt]s$/.test(file)) continue

  const path = join(dist, file)
  const text = readFileSync(path, 'utf8').replace(
    sibling,
    (_, keyword, quote, name, entry = 'index') => {
      const target = relative(dirname(path), join(dist, name, 'dist', `${entry}.js`))
      return `${keyword}${quote}./${target.replaceAll(sep, '/')}${quote}`
    }
  )

  writeFileSync(path, text)
}
