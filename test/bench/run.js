// Usage: npm run bench -- [FOLDER] [--growth [--shape NAME] [--units N] [--engines] | --cores | --targets [--effort N] | --astro | --functions | --offline]
import {resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {reportAstro} from './astro.js'
import {reportCores} from './cores.js'
import {joinPosts, loadPosts} from './documents.js'
import {reportFunctionGrowth, reportGrowth} from './growth.js'
import {measureIsolated, median} from './isolated.js'
import {reportMdx} from './mdx.js'
import {reportPrettier} from './prettier.js'
import {reportServer} from './server.js'
import {bundleSize} from './size.js'
import {measureSpeed} from './speed.js'
import {reportTargets} from './targets.js'

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    astro: {type: 'boolean'},
    engines: {type: 'boolean'},
    functions: {type: 'boolean'},
    targets: {type: 'boolean'},
    effort: {type: 'string', default: '1'},
    offline: {type: 'boolean'},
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
else if (values.functions) reportFunctionGrowth(posts)
else if (values.targets) reportTargets(posts, Number(values.effort))
else {
  reportTargets(posts, Number(values.effort))
  // Before the rounds of remark, so that this process is no warmer than the server's.
  await reportServer(posts)
  reportAgainstPeers()
  reportMdx(posts)
  await reportPrettier(posts)
  if (!values.offline) reportAstro(posts)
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

  console.log('check against Markdoc:', ratio(speed.check.time, speed.Markdoc.time))

  const {kaku, markdown} = joinPosts(posts, 1_000_000)
  const peak = (name, source) =>
    median(Array.from({length: 3}, () => measureIsolated(name, source).peak))
  const [ours, theirs] = [peak('remarkKaku on Kaku', kaku), peak('remark', markdown)]
  console.log(
    `Peak memory on 1 MB against remark: ${ratio(ours, theirs)} (${ours >> 10} MB, ${theirs >> 10} MB)`
  )

  const parsing = peak('fromMarkdown', markdown)

  for (const name of ['format on Kaku', 'convert to Markdown', 'convert to Kaku']) {
    const used = peak(name, name.endsWith('to Kaku') ? markdown : kaku)
    console.log(`Peak memory of ${name} on 1 MB, against fromMarkdown:`, ratio(used, parsing))
  }

  for (const name of ['remark-kaku', 'remark-kaku/lite']) {
    const added = bundleSize('remark', name) - bundleSize('remark')
    console.log(
      `${name} adds ${(added / 1000).toFixed(1)} kB to a remark bundle, minified and gzipped`
    )
  }
}
