import {spawn, spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {callCommand} from './command-thread.js'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const bin = join(root, 'packages/kaku-markup/bin/kaku.js')

/** A folder outside the checkout with these files, and ways to run the command in it. */
export function createFolder(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'kaku-test-'))
  const folder = {
    path: (name = '') => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    write(name, content) {
      mkdirSync(dirname(join(cwd, name)), {recursive: true})
      writeFileSync(join(cwd, name), content)
    },
    remove: () => rmSync(cwd, {recursive: true, force: true}),
    start: (...parameters) => spawn(process.execPath, [bin, ...parameters], {cwd}),
    /** Run the command in this process. Node's flags need a new one, and so does a config, which Node loads only once. */
    kaku(parameters, input, nodeFlags) {
      return nodeFlags || parameters.includes('--config')
        ? folder.spawn(parameters, input, nodeFlags)
        : callCommand(cwd, parameters, input)
    },
    /** Run the command in a process of its own. */
    spawn(parameters, input, nodeFlags = []) {
      const {status, stdout, stderr} = spawnSync(
        process.execPath,
        [...nodeFlags, bin, ...parameters],
        {
          cwd,
          input,
          encoding: 'utf8',
          maxBuffer: 1e8
        }
      )
      return {status, stdout, stderr}
    }
  }

  for (const [name, content] of Object.entries(files)) folder.write(name, content)
  return folder
}

/** Without what npm and vitest have set, so that programs act as they do for a user. */
export const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:npm_config_(?:loglevel|local_prefix)|VITEST.*|TEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL)$/.test(
          name
        )
    )
  ),
  // Many sites install the same packages.
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
  NO_COLOR: '1'
}

/** Run a program, and give its output. Throws with that output if it fails. */
export function run(cwd, command, ...parameters) {
  const {status, stdout, stderr} = spawnSync(command, parameters, {
    cwd,
    env: userEnvironment,
    encoding: 'utf8'
  })

  if (status !== 0) throw new Error(`${command} ${parameters.join(' ')}\n${stdout}${stderr}`)
  return stdout + stderr
}
