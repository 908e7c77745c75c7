import {contenders} from './contenders.js'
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

    const special = {
      'near misses': ['markdown-it with warnings', 'remarkKaku on Kaku'].slice(0, general.length),
      'ready-made': ['render with ready-made tags', 'remarkKaku with ready-made tags'].slice(
        0,
        general.length
      ),
      GFM: ['render with GFM'],
      extras: ['render with extras', 'remarkKaku with extras'].slice(0, general.length)
    }

    for (const name of special[shape.split(':')[0]] ?? general) {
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

/** Print what 1 MB costs against 100 kB in each function that reads tokens, with a heap of 4 GB. */
export function reportFunctionGrowth(posts) {
  const dense = {
    kaku: 'A (link: /a text: *b*) and (image: c.png alt: D), ~e~.\n\n+ f\n\n< g >\n\n? h : i\n\n',
    markdown: 'A [*b*](/a) and ![D](c.png), ~~e~~.\n\n1. f\n\n> g\n\n+ h\n\n'
  }
  const rows = {}

  for (const name of ['check', 'format on Kaku', 'convert to Markdown', 'convert to Kaku']) {
    rows[name] = {}

    for (const [kind, units] of Object.entries({posts, 'dense text': [dense]})) {
      const [small, large] = [100_000, 1_000_000].map((bytes) =>
        measureIsolated(name, joinPosts(units, bytes)[contenders[name].spelling], 2, [
          '--max-old-space-size=4096'
        ])
      )

      rows[name][`${kind}: time ×`] = Number((large.time / small.time).toFixed(1))
      rows[name][`${kind}: peak MB`] = large.peak >> 10
    }
  }

  console.table(rows)
}
