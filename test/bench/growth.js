import {joinPosts} from './documents.js'
import {measureIsolated} from './isolated.js'
import {shapes, slowInRemark} from './shapes.js'

/** Print what ten times the input costs, in time and in memory above that for an empty document. */
export function reportGrowth(posts, only, units, isRenderAlone) {
  const {kaku: real} = joinPosts(posts, 100_000)
  const all = {'real posts': (count) => real.repeat(Math.ceil(count / 1000)), ...shapes}
  const names = ['render on Kaku', 'remarkKaku on Kaku']
  const floor = measureIsolated(names[0], '').peak
  const rows = {}

  for (const [shape, make] of Object.entries(all)) {
    if (only && !shape.includes(only)) continue
    rows[shape] = {}

    const general = isRenderAlone || slowInRemark.includes(shape) ? names.slice(0, 1) : names

    for (const name of shape.startsWith('GFM') ? ['render with GFM'] : general) {
      const [small, large] = [
        measureIsolated(name, make(units), 5),
        measureIsolated(name, make(units * 10), 5)
      ]
      const label = name.split(' ')[0]
      rows[shape][`${label} ms`] = Math.round(large.time)
      rows[shape][`${label} time ×`] = Number((large.time / small.time).toFixed(1))
      // Below a few megabytes, the peak is that of starting up.
      rows[shape][`${label} memory ×`] = Number(
        ((large.peak - floor) / Math.max(small.peak - floor, 4096)).toFixed(1)
      )
    }
  }

  console.table(rows)
}
