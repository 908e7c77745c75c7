import {dirname, join} from 'node:path'

/**
 * What to spawn for npm or npx. On Windows they are batch files, which need a shell, and that would
 * split `C:\My site` in two. So there Node runs the script that the batch file would.
 *
 * @param {'npm' | 'npx'} name
 * @param {Array<string>} parameters
 * @returns {[command: string, parameters: Array<string>]}
 */
export function npmCommand(name, parameters) {
  if (process.platform !== 'win32') return [name, parameters]

  const running = process.env.npm_execpath
  const folder = running?.endsWith('npm-cli.js')
    ? dirname(running)
    : join(dirname(process.execPath), 'node_modules/npm/bin')

  return [process.execPath, [join(folder, `${name}-cli.js`), ...parameters]]
}
