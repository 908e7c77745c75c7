// Builds afresh and publishes every package but the VS Code extension. A version that the registry has is
// skipped, so a release that stopped half way can be run again.
// Usage: npm run release -- --registry URL [--dry-run]
import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {parseArgs} from 'node:util'
import {npmCommand} from './npm.js'
import {manifestOf, packageNames, pnpm, removeBuild, root} from './packages.js'

try {
  release()
} catch (error) {
  console.error(`Not released: ${/** @type {Error} */ (error).message}`)
  process.exitCode = 1
}

function release() {
  const {registry, 'dry-run': isDryRun} = parseArgs({
    options: {registry: {type: 'string'}, 'dry-run': {type: 'boolean'}}
  }).values
  const {version} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const others = packageNames.filter((name) => manifestOf(name).version !== version)
  const changes = git('status', '--porcelain')

  // With no default, nothing is published to a registry by mistake.
  if (!registry || !/^https?:\/\//.test(registry))
    throw new Error('name the registry, as in `npm run release -- --registry URL`')
  if (changes) throw new Error(`commit or remove these changes first:\n${changes}`)
  if (others.length > 0) throw new Error(`the root is at ${version}, but not ${others.join(', ')}`)

  removeBuild()
  run(process.execPath, ['scripts/setup.js', 'kaku-markup'])
  run(
    ...npmCommand('npx', [
      '--yes',
      '--loglevel=error',
      pnpm,
      '--filter=./packages/*',
      '--config.pnpmfile=scripts/release-hooks.cjs',
      'publish',
      '--recursive',
      '--no-git-checks',
      `--registry=${registry}`,
      ...(isDryRun ? ['--dry-run'] : [])
    ])
  )
}

/** @param {Array<string>} parameters */
function git(...parameters) {
  return execFileSync('git', parameters, {cwd: root, encoding: 'utf8'}).trimEnd()
}

/**
 * @param {string} command
 * @param {Array<string>} parameters
 */
function run(command, parameters) {
  execFileSync(command, parameters, {cwd: root, stdio: 'inherit'})
}
