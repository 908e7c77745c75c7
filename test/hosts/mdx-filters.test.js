// rehype-sanitize drops JSX, and rehype-raw throws on it, so `remark-kaku/mdx` makes none beside them.
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import remarkKaku from 'remark-kaku'
import remarkKakuMdx from 'remark-kaku/mdx'
import {expect, test} from 'vitest'
import {options, page} from '../examples/components.js'

test.each([
  [
    'rehype-raw',
    [rehypeRaw, {passThrough: ['mdxjsEsm', 'mdxJsxFlowElement', 'mdxTextExpression']}]
  ],
  ['rehype-sanitize', rehypeSanitize]
])("with %s, a .md page is the plain plugin's", (_, plugin) => {
  const htmlWith = (ours) =>
    page('## Press (kbd: Tab) now\n\nA (badge: word).', {
      format: 'md',
      remarkPlugins: [[ours, options]],
      rehypePlugins: [plugin]
    })

  expect(htmlWith(remarkKakuMdx)).toBe(htmlWith(remarkKaku))
  expect(htmlWith(remarkKakuMdx)).toMatch(/<kbd>Tab<\/kbd>.*word/)
})
