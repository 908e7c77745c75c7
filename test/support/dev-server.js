import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {expect, onTestFinished} from 'vitest'
import {userEnvironment} from './command.js'

export const patience = {timeout: 90_000, interval: 500}

/** Start a site's dev server on the loopback, until the test ends. `log` is what it has printed so far. */
export async function startDevServer(site, command, ...parameters) {
  const child = spawn(site.node, [site.path(`node_modules/.bin/${command}`), ...parameters], {
    cwd: site.path(),
    env: userEnvironment
  })
  const server = {log: ''}

  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (server.log += text))
  onTestFinished(async () => {
    if (child.kill()) await once(child, 'exit')
  })

  await expect.poll(() => server.log, patience).toMatch(/http:\/\/127.0.0.1:\d+/)
  const [origin] = /http:\/\/127.0.0.1:\d+/.exec(server.log)

  return Object.assign(server, {origin, get: async (path) => (await fetch(origin + path)).text()})
}
