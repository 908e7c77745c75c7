// Windows' own Node, under Wine.
import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {closeSync, cpSync, existsSync, mkdirSync, openSync} from 'node:fs'
import {createServer} from 'node:net'
import {dirname} from 'node:path'
import {createMessageConnection} from 'vscode-jsonrpc/node'
import {createFolder, userEnvironment} from './command.js'

const node = String.raw`C:\Program Files\nodejs\node.exe`

// A Unix pipe cannot be a standard stream under Wine. So this gives a program Windows' pipes, as an
// editor does, and joins them to a port on the loopback.
const relay = `const [port, ...parameters] = process.argv.slice(2)
const child = require('node:child_process').spawn(process.execPath, parameters)
const socket = require('node:net').connect(port, '127.0.0.1')
socket.on('close', () => child.kill()).pipe(child.stdin)
child.stdout.pipe(socket)`

/** A new Windows with Node in it. Its `drive` is the folder `C:\`. */
export function createWindows() {
  const given = process.env.WINDOWS_NODE

  if (!given || !existsSync(given) || spawnSync('wine', ['--version']).error) {
    throw new Error(
      'This test needs `wine` on the path, and the path of a node.exe in WINDOWS_NODE. See docs/maintainers/testing.md.'
    )
  }

  const home = createFolder()
  const env = {
    ...userEnvironment,
    npm_execpath: undefined,
    // For names that are not ASCII.
    LC_ALL: 'C.UTF-8',
    WINEPREFIX: home.path('prefix'),
    WINEDEBUG: '-all',
    // Or Wine offers to download its .NET and its browser.
    WINEDLLOVERRIDES: 'mscoree,mshtml='
  }
  const drive = {
    path: (name) => home.path(`prefix/drive_c/${name}`),
    read: (name) => home.read(`prefix/drive_c/${name}`),
    write: (name, content) => home.write(`prefix/drive_c/${name}`, content)
  }

  function wine(cwd, parameters, more) {
    const files = ['stdout', 'stderr'].map((name) => openSync(home.path(name), 'w'))
    const {status} = spawnSync('wine', parameters, {
      cwd,
      env: {...env, ...more},
      stdio: ['ignore', ...files],
      timeout: 200_000
    })

    for (const file of files) closeSync(file)
    return {status, stdout: home.read('stdout'), stderr: home.read('stderr')}
  }

  // By default Wine shuts down after three idle seconds, and takes longer to start than most tests do.
  mkdirSync(env.WINEPREFIX)
  spawnSync('wineserver', ['--persistent=120'], {env, stdio: 'ignore'})

  for (const line of ['wineboot -i', 'winecfg -v win10']) {
    const {status, stderr} = wine(home.path(), line.split(' '))
    if (status !== 0) throw new Error(`wine ${line}\n${stderr}`)
  }

  cpSync(dirname(given), drive.path('Program Files/nodejs'), {recursive: true})
  drive.write('relay.cjs', relay)

  return {
    drive,
    /** Run Node in a folder of the drive. */
    node: (folder, parameters, more) => wine(drive.path(folder), [node, ...parameters], more),
    /** Start Node in a folder of the drive, with JSON-RPC on its standard input and output. */
    async connect(folder, parameters) {
      const listener = createServer().listen(0, '127.0.0.1')
      await once(listener, 'listening')

      spawn('wine', [node, String.raw`C:\relay.cjs`, listener.address().port, ...parameters], {
        cwd: drive.path(folder),
        env,
        stdio: 'ignore'
      })

      const [socket] = await once(listener, 'connection')
      const connection = createMessageConnection(socket, socket)

      listener.close()
      connection.onDispose(() => socket.destroy())
      return connection
    },
    remove() {
      // These reach only the programs of this prefix.
      for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], {env})
      home.remove()
    }
  }
}
