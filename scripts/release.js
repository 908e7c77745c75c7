// Builds afresh and publishes every package but the VS Code extension. A version that the registry has is
// skipped, so a release that stopped half way can be run again.
// It takes no one-time password, which would expire during the build: npm asks for one when it needs it.
// Usage: npm run release -- --registry URL [--dry-run] [--tag NAME] [--provenance]
import {execFileSync} from 'node:child_process'
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {parseArgs} from 'node:util'
import {npmCommand} from './npm.js'
import {webAddressOfOrigin} from './origin.cjs'
import {manifestOf, packageNames, pnpm, removeBuild, root} from './packages.js'

// With a listener, Ctrl+C stops pnpm alone, and the readmes are put back.
process.on('SIGINT', () => {})

try {
  release()
} catch (error) {
  console.error(`Not released: ${/** @type {Error} */ (error).message}`)
  process.exitCode = 1
}

function release() {
  const {
    registry,
    tag,
    provenance,
    'dry-run': isDryRun
  } = parseArgs({
    options: {
      registry: {type: 'string'},
      tag: {type: 'string'},
      provenance: {type: 'boolean'},
      'dry-run': {type: 'boolean'}
    }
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
  // pnpm drops `--provenance` when it publishes several packages, but npm also reads it from here.
  if (provenance) process.env.npm_config_provenance = 'true'

  withWebLinks(() =>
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
        // `npm install` takes `latest`, which must never be a version such as `1.1.0-beta.1`.
        `--tag=${tag ?? (/^[\d.]+-/.test(version) ? 'next' : 'latest')}`,
        ...(isDryRun ? ['--dry-run'] : [])
      ])
    )
  )
}

/**
 * While `publish` runs, the readmes' relative links, as in `](../../docs/options.md)`, lead to the repository's website.
 *
 * @param {() => void} publish
 */
function withWebLinks(publish) {
  const web = webAddressOfOrigin()
  const readmes = (web ? packageNames : []).map((name) => {
    const path = join(root, 'packages', name, 'README.md')
    return {path, text: readFileSync(path, 'utf8'), base: `${web}/blob/HEAD/packages/${name}/`}
  })

  try {
    for (const {path, text, base} of readmes)
      writeFileSync(
        path,
        text.replace(/(?<=]\()\.\.?\/[^)]*/g, (link) => new URL(link, base).href)
      )
    publish()
  } finally {
    for (const {path, text} of readmes) writeFileSync(path, text)
  }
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
