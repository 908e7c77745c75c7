import {format} from 'prettier'
import plugin from 'prettier-plugin-kaku'

/** Print the time of Prettier on Markdown with no Kaku, with our plugin against without. */
export async function reportPrettier(posts) {
  const best = [[], []]

  for (let round = 0; round < 8; round++) {
    for (const [index, {markdown}] of posts.entries()) {
      for (const which of round % 2 ? [0, 1] : [1, 0]) {
        const start = performance.now()
        await format(markdown, {parser: 'markdown', plugins: which ? [plugin] : []})
        best[which][index] = Math.min(
          best[which][index] ?? Number.POSITIVE_INFINITY,
          performance.now() - start
        )
      }
    }
  }

  const [off, on] = best.map((times) => times.reduce((sum, time) => sum + time))
  console.log('Prettier on Markdown, plugin on against off:', Number((on / off).toFixed(2)))
}
