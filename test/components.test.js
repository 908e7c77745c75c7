// Declarations that fit a theme's own components, in the tools and in Astro.
import {convert} from 'kaku-markup'
import remarkKaku from 'remark-kaku'
import {expect, test} from 'vitest'
import {createRenderer} from '../packages/astro-kaku/test/support.js'
import {linkcard, options} from './examples/components.js'
import {pipeline} from './support/paths.js'
import {scratch} from './support/scratch.js'

test("a component's URL is checked", () => {
  const tags = {linkcard, tile: {value: 'address', component: 'Tile'}}
  const folder = scratch({
    'a.md': '(linkcard: ./gone.md title: T) (tile: ./gone.md) (tile: ./a)',
    'kaku.mjs': `export default ${JSON.stringify({tags})}`
  })

  expect(
    folder.kaku('check a.md --links --config kaku.mjs'.split(' ')).stderr.match(/missing-file/g)
  ).toHaveLength(2)
})

test('as text, a page keeps its markup, and not its strings', () => {
  expect(convert('(grid: a sync: os)\n\n(linkcard: /a title: T)', {...options, to: 'text'})).toBe(
    'a\n\nT'
  )
})

const render = createRenderer()

test("in MDX, the advice for a space in a URL is `%20`, which Astro's parser takes", async () => {
  const {warnings} = await render('(link: my page.html text: A)', {name: 'a.mdx'})

  expect(warnings).toEqual([expect.stringMatching(/write `%20`, or check/)])
  expect((await render('(link: my%20page.html text: A)', {name: 'a.mdx'})).html).toContain(
    'my%20page.html'
  )
  await expect(render('(link: <my page.html> text: A)', {name: 'a.mdx'})).rejects.toThrow()
})

test('the plain plugin leaves a relative poster and track as typed, for the host to rewrite', () => {
  const html = String(
    pipeline([[remarkKaku, options]]).processSync('(video: a.mp4 poster: b.png captions: c.vtt)')
  )
  expect(html).toMatch(/poster="b\.png".*src="c\.vtt"/)
})
