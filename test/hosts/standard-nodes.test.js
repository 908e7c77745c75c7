// What others' plugins and bundlers expect of nodes, properties and modules.
import {runInNewContext} from 'node:vm'
import {buildSync} from 'esbuild'
import {toHtml} from 'hast-util-to-html'
import {h, render} from 'kaku-markup'
import {kakuAddresses} from 'mdast-util-kaku'
import {kakuHandlers} from 'mdast-util-kaku-to-hast'
import {toHast} from 'mdast-util-to-hast'
import {remark} from 'remark'
import remarkKaku from 'remark-kaku'
import noLiteralUrls from 'remark-lint-no-literal-urls'
import noUndefinedReferences from 'remark-lint-no-undefined-references'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {expectHtml, parse, write} from '../support/paths.js'

const options = {extras: true}

test.each([
  '(image: a.png alt: A link: b.md)',
  '(image: a.png alt: A figcaption: C link: b.md)',
  '(quote: A source: C link: b.md)'
])('a link rewriter reaches the link of %j', (source) => {
  const tree = parse(source, options)

  expect(kakuAddresses(tree, options).filter(({url}) => url === 'b.md')).toHaveLength(1)
  visit(tree, 'link', (link) => void Object.assign(link, {url: link.url.replace('.md', '.html')}))

  for (const handlers of [undefined, kakuHandlers(options)])
    expect(toHtml(toHast(tree, {handlers}))).toContain('<a href="b.html">')
  expect(write(tree, options).trim()).toBe(source.replace('.md', '.html'))
})

test('a stored tree with a `kakuGroup` around its image still opens', () => {
  const kaku = {name: 'image', attributes: {link: 'b.md'}}
  const image = {type: 'image', url: 'a.png', title: null, alt: 'A', data: {kaku}}
  const group = {
    type: 'kakuGroup',
    data: {hName: 'a', hProperties: {href: 'b.md'}},
    children: [image]
  }
  const tree = {type: 'paragraph', children: [group]}

  expect(write(tree, options).trim()).toBe('(image: a.png alt: A link: b.md)')
  expect(toHtml(toHast(tree, {handlers: kakuHandlers(options)}))).toBe(toHtml(toHast(tree)))
})

test('`className` and `rel` are arrays, with no holes', () => {
  const tree = parse('(link: /a text: A class: x y rel: me)', options)
  const tags = {x: {value: 'string', element: () => h('b', {className: ['b', undefined]})}}

  for (const handlers of [undefined, kakuHandlers(options)])
    expect(toHast(tree, {handlers}).children[0].children[0].properties).toMatchObject({
      className: ['x', 'y'],
      rel: ['me']
    })
  expect(render('(x: a)', {tags})).toBe('<p><b class="b"></b></p>')
})

test('a track has a real language, or its name; WebM is audio too', () => {
  expectHtml(
    '(video: a.mp4 captions: b/english.vtt, talk.cc.vtt, a.fil.vtt) (audio: a.webm)',
    `<p><video controls preload="metadata" src="a.mp4" type="video/mp4"><track kind="captions" src="b/english.vtt" label="english"><track kind="captions" src="talk.cc.vtt" label="talk.cc"><track kind="captions" src="a.fil.vtt" srclang="fil"></video>
    <audio controls preload="metadata" src="a.webm" type="audio/webm"></audio></p>`,
    options
  )
})

const lintRules = (source) =>
  remark()
    .use(remarkKaku)
    .use([noLiteralUrls, noUndefinedReferences])
    .processSync(`${source}\n`)
    .messages.map(({ruleId}) => ruleId)

test('remark-lint finds no bare URL in a `link`, but does in the caption that a quote makes of its URL', () => {
  expect(lintRules('(link: https://a.example)')).toEqual([])
  expect(lintRules('(quote: Hi link: https://a.example)')).toEqual(['no-literal-urls'])
})

test('remark-lint looks for undefined references only in paragraphs, headings and cells', () => {
  expect(lintRules('(link: /a text: b) [y][no]')).toEqual(['no-undefined-references'])
  expect(lintRules('(image: a.png alt: A figcaption: [y][no])\n\n? a : [y][no]')).toEqual([])
})

test('markdown-it-kaku, bundled for browsers, runs where there is no `document`', () => {
  const contents = `import MarkdownIt from 'markdown-it'; import kaku from 'markdown-it-kaku'
    done(new MarkdownIt().use(kaku).render('(image: a.png alt: th&eacute; &no;)'))`
  const {outputFiles} = buildSync({
    stdin: {contents, resolveDir: import.meta.dirname},
    bundle: true,
    write: false
  })
  let html

  runInNewContext(outputFiles[0].text, {atob, done: (result) => (html = result)})
  expect(html).toBe('<p><img src="a.png" alt="thé &amp;no;"></p>\n')
})
