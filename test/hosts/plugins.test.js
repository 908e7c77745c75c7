import {join} from 'node:path'
import recmaSections from '@frontline-hq/recma-sections'
import {compileSync} from '@mdx-js/mdx'
import split from 'mdast-util-split-by-heading'
import recmaMdxImportReact from 'recma-mdx-import-react'
import rehypeHighlight from 'rehype-highlight'
import rehypeMdxConstantElements from 'rehype-mdx-constant-elements'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import remarkCjkFriendly from 'remark-cjk-friendly'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkKaku from 'remark-kaku'
import remarkMath from 'remark-math'
import remarkSmartypants from 'remark-smartypants'
import remarkToc from 'remark-toc'
import {expect, test} from 'vitest'
import {root, run} from '../support/command.js'
import {normalize} from '../support/html.js'
import {parse, pipeline, write} from '../support/paths.js'
import {scratch} from '../support/scratch.js'

const options = {dialect: 'kaku'}
const ours = [remarkKaku, options]
const html = (source, remarkPlugins, rehypePlugins) =>
  normalize(String(pipeline(remarkPlugins, rehypePlugins).processSync(source)))

// Each gives the results of one document, in every order of plugins.
const remark = (plugin) => (source) => [html(source, [plugin, ours]), html(source, [ours, plugin])]
const rehype = (plugin) => (source) => [html(source, [ours], [plugin])]
const mdx = (more) => (source) => [
  String(compileSync(source, {jsx: true, remarkPlugins: [ours], ...more}))
]

function remarkCli(source) {
  const folder = scratch({'a.kaku': source})
  const cli = join(root, 'test/node_modules/remark-cli/cli.js')
  const plugin = `${join(root, 'packages/remark-kaku/dist/index.js')}=dialect:"kaku"`
  const report = run(folder.path(), process.execPath, cli, 'a.kaku', '--use', plugin, '--output')
  return [folder.read('a.kaku') + report]
}

test.each([
  [
    'remark-frontmatter',
    remark(remarkFrontmatter),
    '---\na: (link: /a)\n---\n+ b',
    /^<ol><li>b<\/li><\/ol>$/
  ],
  [
    'remark-math',
    remark(remarkMath),
    '$(link: /a)$ (quote: $f(x)$ author: a)',
    /math-inline">\(link: \/a\)<.*<blockquote><code[^>]*>f\(x\)</
  ],
  [
    'remark-math, in a long form',
    remark(remarkMath),
    '(quote:\n$$\n)\n$$\n)',
    /^<figure><blockquote><pre><code[^>]*>\)<\/code><\/pre><\/blockquote><\/figure>$/
  ],
  [
    'remark-directive',
    remark(remarkDirective),
    ':::a\n(link:/b text::c[d])\n:::',
    '<div><p><a href="/b">'
  ],
  [
    'remark-toc',
    remark(remarkToc),
    '# Contents\n# A (link: /a text: *b*)',
    '<li><a href="#a-b">A <strong>b</strong></a></li>'
  ],
  [
    'remark-smartypants',
    remark(remarkSmartypants),
    '(quote: "a" author: b -- c link: /d--e)',
    /“a”.*href="\/d--e">b — c/
  ],
  [
    'remark-cjk-friendly',
    remark(remarkCjkFriendly),
    '*注意。*次へ',
    '<p><strong>注意。</strong>次へ</p>'
  ],
  [
    'rehype-raw',
    rehype(rehypeRaw),
    '(details: <kbd>a</kbd> summary: b) c',
    '<details><summary>b</summary><kbd>a</kbd></details><p>c</p>'
  ],
  ['rehype-slug', rehype(rehypeSlug), '<\n# (link: /a text: B c)\n>', '<h1 id="b-c">'],
  [
    'rehype-highlight',
    rehype(rehypeHighlight),
    '(details: summary: a\n```js\nlet b\n```\n)',
    '<span class="hljs-keyword">let</span>'
  ],
  [
    'remark-cli',
    remarkCli,
    '+ **a** (image:b.png)',
    /^\+ \*a\* \(image: b.png\)\n.*1:9.*missing-alt/s
  ],
  [
    'mdast-util-split-by-heading',
    (source) =>
      split(parse(source, options), {splitDepth: 1})
        .trees.slice(1)
        .map(({children}) => write(children, options)),
    '# a\n\nb\n\n# c\n\n(quote: d author: e)',
    /^\(quote: d author: e\)\n$/
  ],
  [
    'rehype-mdx-constant-elements',
    mdx({rehypePlugins: [rehypeMdxConstantElements]}),
    '(quote: a)',
    '<figure><blockquote>{"a"}</blockquote></figure>'
  ],
  [
    'recma-mdx-import-react',
    mdx({recmaPlugins: [recmaMdxImportReact]}),
    '< a >',
    /const React =.*_components.aside/s
  ],
  [
    '@frontline-hq/recma-sections',
    mdx({jsx: false, recmaPlugins: [[recmaSections, {getComment: (comment) => comment?.trim()}]]}),
    '{/* one */}\n\n(quote: a)\n\n{/* two */}\n\n< b >',
    /_jsx\(_components.figure.*one\.default.*_jsxs\(_components.aside.*two\.default/s
  ]
])('%s', (_, results, source, expected) => {
  const outputs = results(source)

  expect(outputs).not.toHaveLength(0)
  for (const output of outputs) expect(output).toMatch(expected)
})
