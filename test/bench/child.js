// Renders standard input with one contender, and prints its best time and peak memory.
import {text} from 'node:stream/consumers'
import {contenders} from './contenders.js'

const [name, rounds] = process.argv.slice(2)
const source = await text(process.stdin)
const {run} = contenders[name]
let time = Number.POSITIVE_INFINITY
let peak

for (let round = 0; round < Number(rounds); round++) {
  const start = performance.now()
  run(source)
  time = Math.min(time, performance.now() - start)
  peak ??= process.resourceUsage().maxRSS
}

console.log(JSON.stringify({time, peak}))
