import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

const command = fileURLToPath(new URL('../../packages/kaku-markup/bin/kaku.js', import.meta.url))
const printPeak = `data:text/javascript,import {isMainThread} from 'node:worker_threads'; if (isMainThread) process.on('exit', () => console.log(process.resourceUsage().maxRSS))`

/** Print the time and memory of `kaku DIR -o OUT` on one core and on two. It needs `taskset`. */
export function reportCores(posts) {
  const rows = [measure(posts, 5000, '0'), measure(posts, 5000, '0,1'), measure(posts, 1000, '0,1')]
  console.table(rows)
  console.log(
    `Two cores against one: ${(rows[0].seconds / rows[1].seconds).toFixed(2)} times as fast`
  )
}

function measure(posts, pages, cores) {
  const folder = mkdtempSync(join(tmpdir(), 'kaku-bench-'))
  const [input, output] = [join(folder, 'in'), join(folder, 'out')]

  try {
    mkdirSync(input)
    for (let page = 0; page < pages; page++)
      writeFileSync(join(input, `${page}.kaku`), posts[page % posts.length].kaku)

    const start = performance.now()
    const {stdout, error} = spawnSync('taskset', [
      '-c',
      cores,
      process.execPath,
      '--import',
      printPeak,
      command,
      input,
      '-qo',
      output
    ])
    const seconds = Number(((performance.now() - start) / 1000).toFixed(1))

    if (error) throw error
    if (readdirSync(output).length !== pages) throw new Error('Some pages were not written')
    return {pages, cores, seconds, 'peak MB': Math.round(Number(stdout) / 1024)}
  } finally {
    rmSync(folder, {recursive: true})
  }
}
