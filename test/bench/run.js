// Usage: npm run bench -- [FOLDER] [--growth [--shape NAME] [--units N] | --cores | --engines | --astro]
import {resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {reportAstro} from './astro.js'
import {reportCores} from './cores.js'
import {joinPosts, loadPosts} from './documents.js'
import {reportEngines} from './engines.js'
import {reportGrowth} from './growth.js'
import {measureIsolated, median} from './isolated.js'
import {reportServer} from './server.js'
import {bundleSize} from './size.js'
import {measureSpeed} from './speed.js'

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    astro: {type: 'boolean'},
    engines: {type: 'boolean'},
    cores: {type: 'boolean'},
    growth: {type: 'boolean'},
    shape: {type: 'string'},
    units: {type: 'string', default: '1000'}
  }
})
const posts = loadPosts(positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0]))

if (values.growth) reportGrowth(posts, values.shape, Number(values.units), values.engines)
else if (values.cores) reportCores(posts)
else if (values.astro) reportAstro(posts)
else {
  reportEngines(posts)
  // Before the rounds of remark, so that this process is no warmer than the server's.
  if (!values.engines) await reportServer(posts)
  if (!values.engines) reportAgainstPeers()
}

function reportAgainstPeers() {
  const speed = measureSpeed(posts)
  const ratio = (left, right) => Number((left / right).toFixed(3))

  console.table(
    Object.fromEntries(
      Object.entries(speed).map(([name, {time, right}]) => [
        name,
        {
          ms: Math.round(time),
          'against remark': ratio(time, speed.remark.time),
          "with remark's HTML": `${right}/${posts.length}`
        }
      ])
    )
  )
  console.log(
    'remarkKaku on Kaku against remark-directive:',
    ratio(speed['remarkKaku on Kaku'].time, speed['remark-directive'].time)
  )

  for (const name of ['format on Kaku', 'format on Markdown']) {
    console.log(
      `${name} against parsing:`,
      ratio(speed[name].time, speed['remark, parsing alone'].time)
    )
  }

  const {kaku, markdown} = joinPosts(posts, 1_000_000)
  const peak = (name, source) =>
    median(Array.from({length: 5}, () => measureIsolated(name, source).peak))
  const [ours, theirs] = [peak('remarkKaku on Kaku', kaku), peak('remark', markdown)]
  console.log(
    `Peak memory on 1 MB against remark: ${ratio(ours, theirs)} (${ours >> 10} MB, ${theirs >> 10} MB)`
  )

  for (const name of ['remark-kaku', 'remark-kaku/lite']) {
    const added = bundleSize('remark', name) - bundleSize('remark')
    console.log(
      `${name} adds ${(added / 1000).toFixed(1)} kB to a remark bundle, minified and gzipped`
    )
  }
}
