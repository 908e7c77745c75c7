// Node keeps every module that it has loaded. A config must be read again when it, or a file that
// it imports, has changed. So each load adds `?kaku=N` to the URLs of the user's modules.
import {realpathSync} from 'node:fs'
import * as modules from 'node:module'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {MessageChannel, type MessagePort, receiveMessageOnPort} from 'node:worker_threads'
import type {Options} from 'kaku-markup'
import {importConfig} from 'kaku-markup/editor'

/** `registerHooks` is not in the types of Node 20. */
type Loader = Partial<typeof modules> & {registerHooks?(hooks: {resolve: ResolveHook}): void}
type ResolveHook = (
  specifier: string,
  context: modules.ResolveHookContext,
  next: (specifier: string, context: modules.ResolveHookContext) => modules.ResolveFnOutput
) => modules.ResolveFnOutput

/** Maps the path of a config to the files that it has loaded so far, itself included. */
const knownFiles = new Map<string, Set<string>>()
let reports: MessagePort | undefined
let loads = 0
let queue: Promise<unknown> = Promise.resolve()

/**
 * Load a config as it is now.
 *
 * @param onFile Called with each file that it is made of, also if loading fails.
 */
export function loadConfig(path: string, onFile: (path: string) => void): Promise<Options> {
  // One at a time, so that each report of the hook belongs to the load that is running.
  const loaded = queue.then(() => load(path, onFile))

  queue = loaded.catch(() => undefined)
  return loaded
}

async function load(path: string, onFile: (path: string) => void): Promise<Options> {
  const require = modules.createRequire(path)
  const files = knownFiles.get(path) ?? new Set([path])
  const port = startHook()

  knownFiles.set(path, files)
  reloadCommonJs(files, require)

  try {
    // Node's caches know a file by its real path.
    files.add(realpathSync(path))

    return await importConfig(`${pathToFileURL(path).href}?kaku=${++loads}`)
  } finally {
    for (let report = receiveMessageOnPort(port); report; report = receiveMessageOnPort(port))
      files.add(fileURLToPath(report.message))

    for (const file of files) {
      onFile(file)
      for (const {filename} of require.cache[file]?.children ?? [])
        if (!filename.includes('node_modules')) files.add(filename)
    }
  }
}

/** CommonJS ignores the query, and has a cache of its own. */
function reloadCommonJs(files: Set<string>, require: NodeJS.Require): void {
  const cached = [...files].filter((file) => require.cache[file])

  for (const file of cached) delete require.cache[file]

  // Left to `import`, `module.exports = require('./b.cjs')` would give `{}` the second time.
  for (const file of cached) {
    try {
      require(file)
    } catch {
      // If the config still needs the file, importing it throws the same.
    }
  }
}

/** Start a hook in Node's loader, which hands the query on to the user's imports and reports their URLs. */
function startHook(): MessagePort {
  if (reports) return reports

  const {port1, port2: port} = new MessageChannel()
  const {register, registerHooks} = modules as Loader

  // Node 20.6 has `register`, which Node 26 deprecates for `registerHooks`. Bun has neither, and Deno
  // fails on a URL that a hook has changed. In those two, only the config's own file is read again.
  if (registerHooks && !process.versions.deno) {
    registerHooks({
      resolve: (specifier, context, next) =>
        handOn(specifier, context, next(specifier, context), port)
    })
  } else {
    const hook = `let port
      export const initialize = (given) => void (port = given)
      export const resolve = async (specifier, context, next) =>
        (${handOn})(specifier, context, await next(specifier, context), port)`

    register?.(`data:text/javascript,${encodeURIComponent(hook)}`, {
      data: port,
      transferList: [port]
    })
  }

  reports = port1
  return port1
}

/** Add a module's `?kaku=N` to its import. This function is sent as text to the loader's thread, so it uses only its parameters. */
function handOn(
  specifier: string,
  {parentURL = ''}: modules.ResolveHookContext,
  result: modules.ResolveFnOutput,
  port: MessagePort
): modules.ResolveFnOutput {
  const query = /\?kaku=\d+$/.exec(parentURL)?.[0]
  const isOwn =
    /^(?:[./#]|file:)/.test(specifier) && /^file:(?!.*\/node_modules\/)/.test(result.url)
  if (!query || !isOwn) return result

  const url = result.url.replace(/[?#].*/, '') + query
  port.postMessage(url)
  return {...result, url}
}
