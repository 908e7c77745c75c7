// Calls the command's `main` in the test's own process, since starting Node takes longer than most runs.
// `main` is asynchronous and uses the standard streams, so it gets a thread, for which the test waits.
import {Readable} from 'node:stream'
import {MessageChannel, receiveMessageOnPort, Worker, workerData} from 'node:worker_threads'

const longestRun = 120_000
let thread

/** Run the command in a folder, and give its exit status and what it has printed. */
export function callCommand(cwd, parameters, input = '') {
  const before = process.cwd()

  thread ??= startThread()
  process.chdir(cwd)

  try {
    Atomics.store(thread.done, 0, 0)
    thread.port.postMessage({parameters, input})
    Atomics.wait(thread.done, 0, 0, longestRun)

    const reply = receiveMessageOnPort(thread.port)
    if (reply) return reply.message

    thread = undefined
    throw new Error(`kaku ${parameters.join(' ')} did not end`)
  } finally {
    process.chdir(before)
  }
}

function startThread() {
  const {port1, port2} = new MessageChannel()
  const done = new Int32Array(new SharedArrayBuffer(4))

  new Worker(new URL(import.meta.url), {
    workerData: {command: {port: port2, done}},
    transferList: [port2],
    execArgv: [],
    // As much as a main thread has.
    resourceLimits: {stackSizeMb: 1.15}
  }).unref()
  return {port: port1, done}
}

async function runMain({parameters, input}) {
  const printed = {stdout: '', stderr: ''}
  const stdin = Readable.from([Buffer.from(input)])

  Object.defineProperty(process, 'stdin', {value: stdin, configurable: true})

  for (const name of ['stdout', 'stderr']) {
    // Each run adds a listener.
    process[name].removeAllListeners('error')
    process[name].write = (text) => {
      printed[name] += text
    }
  }

  const {main} = await import('../../packages/kaku-markup/dist/cli/jobs/main.js')
  const status = await main(parameters)
  return {status, ...printed}
}

if (workerData?.command) {
  const {port, done} = workerData.command

  port.on('message', async (call) => {
    const asCrash = (error) => ({status: 1, stdout: '', stderr: error.stack})

    port.postMessage(await runMain(call).catch(asCrash))
    Atomics.store(done, 0, 1)
    Atomics.notify(done, 0)
  })
}
