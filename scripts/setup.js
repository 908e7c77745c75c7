// Installs and builds what a command needs, with only Node and npm on the machine.
// Usage: node scripts/setup.js [WORKSPACE…]. With no name, all of them.
import {spawnSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {npmCommand} from './npm.js'
import {pnpm} from './packages.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const workspaces = process.argv.slice(2)
const stamp = join(root, 'node_modules', `.installed-${workspaces.join('-')}`)
const lock = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .digest('hex')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  const wanted = workspaces.length > 0 ? ['kaku', './packages/*', ...workspaces] : []
  console.error('Installing dependencies…')
  run(
    ...npmCommand('npx', [
      '--yes',
      '--loglevel=error',
      pnpm,
      'install',
      '--frozen-lockfile',
      '--ignore-scripts',
      '--loglevel=error',
      ...wanted.map((name) => `--filter=${name}`)
    ])
  )
  writeFileSync(stamp, lock)
}

run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-b'])
run(process.execPath, [join(root, 'scripts/bundle.js')])
run(process.execPath, [join(root, 'scripts/stylesheet.js')])

/**
 * @param {string} command
 * @param {Array<string>} parameters
 */
function run(command, parameters) {
  // Standard output is kept for the command that follows, and so is standard input.
  const {status, error} = spawnSync(command, parameters, {
    cwd: root,
    stdio: ['ignore', 2, 2]
  })

  if (status !== 0) {
    console.error(`Set-up failed at: ${command} ${parameters.join(' ')}`, error?.message ?? '')
    process.exit(1)
  }
}
