// The callouts that we hand to a theme. The slow tests compare them with those of the real themes.
import kakuForDocusaurus from 'kaku-markup/docusaurus'
import MarkdownIt from 'markdown-it'
import container from 'markdown-it-container'
import kaku from 'markdown-it-kaku'
import {expect, test} from 'vitest'
import {normalize} from '../support/html.js'
import {markup, mdxElement} from '../support/react.js'

function inVitePress(source, options) {
  const md = new MarkdownIt().use(kaku, options)
  const render = (tokens, index) => {
    const {nesting, info} = tokens[index]
    return nesting > 0 ? `<section><header>${info.split(' ')[1] ?? ''}</header>` : '</section>'
  }

  for (const name of ['info', 'tip']) md.use(container, name, {render})
  return normalize(md.render(source, {relativePath: 'a.md', cleanUrls: false}))
}

function inDocusaurus(source, options) {
  const {remarkPlugin} = kakuForDocusaurus(options)
  const components = {admonition: 'section', mdxAdmonitionTitle: 'header'}
  const page = mdxElement(
    {value: source, path: 'a.mdx'},
    {remarkPlugins: [remarkPlugin]},
    {components}
  )

  return markup(page).replace(/ type="\w+"/g, '')
}

test.each([
  ['(note: A)', {}, '<section><p>A</p></section>'],
  [
    '(tip: A title: *B* \\<i\\>)',
    {},
    '<section><header><em>B</em> &lt;i&gt;</header><p>A</p></section>'
  ],
  [
    '(tip: title: B\nA\n\n(note: C)\n)',
    {},
    '<section><header>B</header><p>A</p><section><p>C</p></section></section>'
  ],
  [
    '(tip: A (note: C title: D) title: B)',
    {},
    '<section><header>B</header>A<section><header>D</header><p>C</p></section></section>'
  ],
  ['(tip: A)', {labels: {tip: 'Astuce'}}, '<section><header>Astuce</header><p>A</p></section>'],
  ['(tip: A)', {labels: {tip: ''}}, '<section><p>A</p></section>'],
  ['See (tip: A) here', {enable: ['tip']}, '<p>See (tip: A) here</p>'],
  ['(tip: A)', {enable: ['tip']}, '<section><p>A</p></section>'],
  ['(tip: A)', {tags: {tip: {value: 'markup', block: true, element: 'nav'}}}, '<nav>A</nav>']
])('%j with %j', (source, options, html) => {
  expect(inVitePress(source, options).replaceAll('<header></header>', '')).toBe(normalize(html))
  expect(inDocusaurus(source, options)).toBe(normalize(html))
})
