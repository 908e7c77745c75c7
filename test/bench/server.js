import {check} from 'kaku-markup'
import {createFolder} from '../support/command.js'
import {startServer} from '../support/server.js'
import {joinPosts} from './documents.js'
import {median} from './isolated.js'

/** Print the time from opening a 100 kB file to its diagnostics, against that of `check`. */
export async function reportServer(posts) {
  const {kaku} = joinPosts(posts, 100_000)
  const folder = createFolder()
  const server = await startServer(folder)
  const times = {check: [], server: []}

  for (let round = 0; round < 40; round++) {
    for (const [name, run] of Object.entries({
      check: () => check(kaku),
      server: () => server.open(`${round}.kaku`, kaku)
    })) {
      const start = performance.now()
      await run()
      times[name].push(performance.now() - start)
    }
  }

  server.stop()
  folder.remove()
  console.log(
    'Diagnostics for 100 kB against check:',
    Number((median(times.server) / median(times.check)).toFixed(2))
  )
}
