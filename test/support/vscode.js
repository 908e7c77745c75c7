// Drives a real VS Code: code-server on this machine, shown in Chromium.
import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {existsSync} from 'node:fs'
import {connect} from 'node:net'
import {delimiter, dirname, join} from 'node:path'
import {text} from 'node:stream/consumers'
import {setTimeout as pause} from 'node:timers/promises'
import {launch} from './browser.js'
import {createFolder, root, run, userEnvironment} from './command.js'

const patience = 60_000

// An extension that runs the functions that a test sends to its socket, for exact answers.
const driver = {
  'package.json': JSON.stringify({
    name: 'driver',
    publisher: 'test',
    version: '1.0.0',
    engines: {vscode: '^1.80.0'},
    main: 'index.js',
    activationEvents: ['*'],
    capabilities: {untrustedWorkspaces: {supported: true}}
  }),
  'index.js': `
    const vscode = require('vscode')

    async function answer(source) {
      try {
        return {value: await new Function('vscode', source)(vscode)}
      } catch (error) {
        return {error: String(error.stack ?? error)}
      }
    }

    exports.activate = () => {
      require('node:net').createServer({allowHalfOpen: true}, (socket) => {
        let source = ''
        socket.setEncoding('utf8').on('data', (chunk) => (source += chunk))
        socket.on('end', async () => socket.end(JSON.stringify(await answer(source))))
      }).listen(process.env.DRIVER_SOCKET)
    }`
}

const quietSettings = {
  'chat.disableAIFeatures': true,
  'editor.wordBasedSuggestions': 'currentDocument',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none'
}

/** The code-server that `CODE_SERVER` names, or the one on the path. */
function findCodeServer() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'code-server'))
  const program = process.env.CODE_SERVER || onPath.find(existsSync)

  if (program && existsSync(program)) return program
  throw new Error(
    'Put code-server on the path, or set CODE_SERVER to its path. To get it: micromamba create -p DIR -c conda-forge code-server'
  )
}

/** Pack the extension into a file. */
export function packExtension(path) {
  findCodeServer()
  run(root, process.execPath, join(root, 'scripts/vsix.js'), path)
}

/**
 * Open a `.code-workspace` file in a new VS Code with a profile of its own.
 *
 * @returns `page`, for keys and looks. `call(function, ...values)` runs a function in the extension
 *   host, with the module `vscode` and the values as its arguments. `stop` ends it all.
 */
export async function startVsCode(workspace, {vsix, isTrusted = true, settings}) {
  const program = findCodeServer()
  const home = createFolder({
    'extensions/test.driver-1.0.0/package.json': driver['package.json'],
    'extensions/test.driver-1.0.0/index.js': driver['index.js'],
    'data/User/settings.json': JSON.stringify({...quietSettings, ...settings})
  })
  const places = ['--user-data-dir', home.path('data'), '--extensions-dir', home.path('extensions')]
  const env = {
    ...userEnvironment,
    // Its launcher takes the first `node`, which must be its own.
    PATH: dirname(program) + delimiter + process.env.PATH,
    XDG_CONFIG_HOME: home.path('config'),
    XDG_DATA_HOME: home.path('share'),
    EXTENSIONS_GALLERY: '{}',
    DRIVER_SOCKET: home.path('driver')
  }
  let server
  let browser

  try {
    if (vsix) {
      const install = spawnSync(program, [...places, '--install-extension', vsix], {env})
      if (install.status !== 0) throw new Error(`Not installed: ${install.output.join('')}`)
    }

    const flags = `--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy`
    server = spawn(
      program,
      [...places, ...flags.split(' '), ...(isTrusted ? ['--disable-workspace-trust'] : [])],
      {env, detached: true, stdio: ['ignore', 'pipe', 'pipe']}
    )

    let log = ''
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (log += data))

    browser = await launch()
    const page = await browser.newPage({viewport: {width: 1200, height: 700}})
    const origin = await until(() => /http:\/\/127\.0\.0\.1:\d+/.exec(log)?.[0], 'its address')

    page.setDefaultTimeout(patience)
    await page.route(
      (url) => url.origin !== origin,
      (route) => route.abort()
    )
    await page.goto(`${origin}/?workspace=${encodeURIComponent(workspace)}`)
    await until(() => existsSync(env.DRIVER_SOCKET), 'its extension host')
    return {page, call, stop}

    async function until(get, what) {
      for (const end = Date.now() + patience; !get(); await pause(100)) {
        if (Date.now() > end || server.exitCode !== null)
          throw new Error(`code-server did not come up with ${what}:\n${log}`)
      }

      return get()
    }
  } catch (error) {
    await stop()
    throw error
  }

  async function call(action, ...values) {
    const socket = connect(env.DRIVER_SOCKET)

    socket.end(`return (${action})(vscode, ...${JSON.stringify(values)})`)
    const {value, error} = JSON.parse(await text(socket))
    if (error) throw new Error(error)
    return value
  }

  async function stop() {
    await browser?.close()

    if (server?.exitCode === null) {
      // The whole group: it has started an extension host and language servers.
      process.kill(-server.pid, 'SIGKILL')
      await once(server, 'exit')
    }

    home.remove()
  }
}
