// The ready-made tags, in every tool. docs/tags.md has an example of each, which is run on all paths to HTML.
import {check, convert, format, render} from 'kaku-markup'
import * as ready from 'kaku-markup/tags'
import {kakuAddresses} from 'mdast-util-kaku'
import {parseFragment} from 'parse5'
import * as prettier from 'prettier'
import prettierPlugin from 'prettier-plugin-kaku'
import lite from 'remark-kaku/lite'
import {expect, test} from 'vitest'
import {createRenderer} from '../packages/astro-kaku/test/support.js'
import {readyNames as enable, everyReadyTag} from './support/constructs.js'
import {normalize} from './support/html.js'
import {expectHtml, parse, paths, pipeline} from './support/paths.js'
import {scratch} from './support/scratch.js'

const {callout: _, ...declarations} = ready
const options = {dialect: 'mixed', enable}
const htmlOf = (source, more) => normalize(render(source, {...options, ...more}))
const page = htmlOf(everyReadyTag)
const renderInAstro = createRenderer()

test.each([false, true])('all paths agree, with `classes: %s`', async (classes) => {
  const html = render(everyReadyTag, {...options, classes})
  const astro = await renderInAstro(everyReadyTag, {options: {enable, classes}})

  expectHtml(everyReadyTag, html, {enable, classes})
  expect(normalize(astro.html)).toBe(normalize(html))
  expect(check(everyReadyTag, options)).toEqual([])
})

test('the four entry points export the declarations that `enable` names', async () => {
  for (const name of ['remark-kaku', 'markdown-it-kaku', 'astro-kaku'])
    expect({...(await import(`${name}/tags`))}).toEqual({...ready})

  expect(Object.keys(ready).sort()).toEqual([...enable, 'callout'].sort())
  expect(htmlOf(everyReadyTag, {enable: [], tags: declarations})).toBe(page)
})

test('`lite` takes the declarations, and `enable`', () => {
  expect(normalize(String(pipeline([[lite, {enable}]]).processSync(everyReadyTag)))).toBe(page)
  expect(
    normalize(String(pipeline([[lite, {tags: declarations}]]).processSync(everyReadyTag)))
  ).toBe(page)
})

test('`labels` translates a callout, and an unknown name is refused', () => {
  expect(htmlOf('(tip: a)', {labels: () => ({tip: 'Astuce'})})).toContain('<strong>Astuce</strong>')
  expect(() => render('', {enable: ['notes']})).toThrow(/`notes`, expected one of: abbr, caution/)
})

test('the edits and Prettier keep the page', async () => {
  const folder = scratch({'kaku.mjs': `export default ${JSON.stringify({enable})}`})
  const untidy = everyReadyTag.replaceAll(' title: ', '   title:')
  const markdown = convert(everyReadyTag, {...options, to: 'markdown'})
  const pretty = await prettier.format(everyReadyTag, {
    parser: 'markdown',
    plugins: [prettierPlugin],
    proseWrap: 'always',
    printWidth: 30,
    kakuConfig: folder.path('kaku.mjs')
  })

  expect(format(untidy, options)).toBe(everyReadyTag)
  expect(normalize(String(pipeline().processSync(markdown)))).toBe(page)
  expect(htmlOf(convert(everyReadyTag, {...options, to: 'kaku'}), {dialect: 'kaku'})).toBe(page)
  expect(convert(everyReadyTag, {...options, to: 'text'})).toMatch(/Press Ctrl to get the menu.*HQ/)
  expect(htmlOf(pretty)).toBe(page)
})

test('the command audits them, and checks and copies a file', () => {
  const folder = scratch({
    'all.md': everyReadyTag,
    'in/a.md': '(file: a.pdf)\n(file: b.pdf)',
    'in/a.pdf': 'A'
  })
  const kaku = (line) => folder.kaku([...line.split(' '), '--enable', enable.join()])

  expect(kaku('audit all.md').stdout.match(/\w+$/gm)).toEqual(expect.arrayContaining(enable))
  expect(kaku('check in --links').stderr).toMatch(/^in.a\.md\n2:1.*no file `b\.pdf`/)
  kaku('in -o out --assets')
  expect(folder.read('out/a.pdf')).toBe('A')
  expect(kakuAddresses(parse('(file: a.pdf)', options), options)).toMatchObject([
    {purpose: 'media'}
  ])
})

test("no value adds an attribute, a script or another host's frame", () => {
  const attacks = [
    ...[
      '" onload="a',
      "'><script>a</script>",
      'javascript:a',
      'JaVa&#115;cript:a',
      'data:text/html,a'
    ],
    ...[
      '//a.example',
      '../../a',
      'a@b.example?bcc=c@d.example',
      'youtu.be/a"/../b',
      '1?h="a',
      'a#t=1"'
    ]
  ]
  const allowed =
    /^(?:allowfullscreen|aria-label|class|download|href|loading|referrerpolicy|role|src|style|title)$/
  const elementsIn = (node) =>
    (node.childNodes ?? []).flatMap((child) => (child.attrs ? [child, ...elementsIn(child)] : []))

  for (const name of enable) {
    // Markup may hold the author's own HTML, which is for the host to allow.
    const source = attacks
      .map((value) => `(${name}: ${value} title: ${value})\n\n(${name}: ${value})`)
      .join('\n\n')
    const plain = source.replaceAll('<', '\\<')

    for (const html of [
      render(source, {enable}),
      ...Object.values(paths).map((path) => path(plain, {enable, dialect: 'kaku'}))
    ]) {
      for (const {tagName, attrs} of elementsIn(parseFragment(html))) {
        expect(tagName).not.toBe('script')

        for (const {name: attribute, value} of attrs) {
          expect(attribute).toMatch(allowed)
          if (attribute === 'href') expect(value).not.toMatch(/^(?:javascript|data):|^mailto:.*\?/i)
          if (attribute === 'src')
            expect(value).toMatch(
              /^https:\/\/(?:www\.youtube-nocookie\.com\/embed|player\.vimeo\.com\/video)\/\w+$/
            )
        }
      }
    }
  }
})
