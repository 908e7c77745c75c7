import {createProcessor} from '@mdx-js/mdx'
import remarkKakuMdx from 'remark-kaku/mdx'
import {measureSpeed} from './speed.js'

const compiler = (spelling, ...remarkPlugins) => {
  const processor = createProcessor({remarkPlugins})
  return {spelling, run: (source) => `${String(processor.processSync(source)).length}`}
}
const field = {
  plain: compiler('markdown'),
  ours: compiler('kaku', [remarkKakuMdx, {warnings: null}])
}

/** Print the time of `remark-kaku/mdx` on Kaku against plain MDX on the twins, for the posts that are valid MDX. */
export function reportMdx(posts) {
  const valid = posts.filter((post) => {
    try {
      return Object.values(field).every(({spelling, run}) => run(post[spelling]))
    } catch {
      return false
    }
  })
  const {plain, ours} = measureSpeed(valid, field, 8)

  console.log(
    `remark-kaku/mdx against plain MDX, on ${valid.length} posts:`,
    Number((ours.time / plain.time).toFixed(3))
  )
}
