import {createRandom} from '../fuzz/generate.js'
import {normalize} from '../support/html.js'
import {contenders} from './contenders.js'

/** For each contender, the sum of its best time on each post, and on how many its HTML is remark's. */
export function measureSpeed(posts, field = contenders, rounds = 15) {
  const random = createRandom(1)
  const entries = Object.entries(field)
  const expected = posts.map(({markdown}) => normalize(contenders.remark.run(markdown)))
  const best = entries.map(() => posts.map(() => ({time: Number.POSITIVE_INFINITY})))

  for (let round = 0; round < rounds; round++) {
    for (const [index, post] of posts.entries()) {
      // What ran just before matters, so the order changes each time.
      const order = entries
        .map((_, which) => [random(), which])
        .sort(([left], [right]) => left - right)

      for (const [, which] of order) {
        const [, {spelling, run}] = entries[which]
        const start = performance.now()
        const html = run(post[spelling])
        const time = performance.now() - start
        if (time < best[which][index].time) best[which][index] = {time, html}
      }
    }
  }

  return Object.fromEntries(
    entries.map(([name, {ours}], which) => {
      const right = best[which].filter(
        ({html}, index) => normalize(html) === expected[index]
      ).length
      if (ours && right < posts.length)
        throw new Error(`${name}: wrong HTML for ${posts.length - right} posts`)
      return [name, {time: best[which].reduce((sum, {time}) => sum + time, 0), right}]
    })
  )
}
