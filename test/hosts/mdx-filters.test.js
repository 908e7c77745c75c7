// rehype-sanitize drops JSX, and rehype-raw throws on it, so beside them a component is its element.
import {compile} from '@mdx-js/mdx'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import remarkKaku from 'remark-kaku'
import remarkKakuMdx from 'remark-kaku/mdx'
import {expect, test} from 'vitest'
import {options, page} from '../examples/components.js'

/** A plugin as a minifier leaves it: without its name. */
const minified = (plugin) => (settings) => plugin(settings)
const passThrough = ['mdxjsEsm', 'mdxJsxFlowElement', 'mdxTextExpression']

test.each([
  ['rehype-raw', 'md', [minified(rehypeRaw)]],
  ['rehype-raw that passes blocks', 'md', [minified(rehypeRaw), {passThrough}]],
  ['rehype-sanitize', 'md', [minified(rehypeSanitize)]],
  ['rehype-sanitize', 'mdx', [minified(rehypeSanitize)]]
])("with %s, a .%s page is the plain plugin's", (_, format, plugin) => {
  const htmlWith = (ours) =>
    page('## Press (kbd: Tab) now\n\nShow a (badge: word).', {
      format,
      remarkPlugins: [[ours, options]],
      rehypePlugins: [plugin]
    })

  expect(htmlWith(remarkKakuMdx)).toBe(htmlWith(remarkKaku))
  expect(htmlWith(remarkKakuMdx)).toMatch(/<kbd>Tab<\/kbd>.*word/)
})

test.each([
  [rehypeSlug, 1],
  [rehypeSanitize, 2]
])('with %o, a page is run %i times, and has each warning once', async (plugin, expected) => {
  let runs = 0
  const count = () => async () => void runs++
  const file = await compile('(badge: word) (image: /a.png)', {
    remarkPlugins: [[remarkKakuMdx, {...options, warnings: null}], count],
    rehypePlugins: [plugin]
  })

  expect(runs).toBe(expected)
  expect(String(file)).toContain('word')
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['missing-alt'])
})
