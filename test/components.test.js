// Declarations that fit a theme's own components, and expressions in any tag.
import {compileSync} from '@mdx-js/mdx'
import {check, convert, h} from 'kaku-markup'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import remarkKaku from 'remark-kaku'
import remarkKakuMdx from 'remark-kaku/mdx'
import {describe, expect, test} from 'vitest'
import {createRenderer} from '../packages/astro-kaku/test/support.js'
import {readyNames} from './support/constructs.js'
import {normalize} from './support/html.js'
import {expectHtml, pipeline} from './support/paths.js'
import {markup, mdxElement} from './support/react.js'
import {scratch} from './support/scratch.js'

const grid = {
  value: 'markup',
  keys: {
    stagger: 'boolean',
    columns: {kind: 'number', default: 2},
    sync: {kind: 'string', prop: 'syncKey'}
  },
  block: true
}
const linkcard = {
  value: {kind: 'address', prop: 'href'},
  keys: {title: {kind: 'markup', prop: 'heading'}},
  component: 'Show'
}
const tags = {
  grid: {...grid, component: 'Show'},
  linkcard,
  badge: {value: {kind: 'markup', prop: 'text'}, component: 'Show'},
  plain: {
    ...grid,
    element: (text, keys) => h('div', {title: JSON.stringify(keys).replaceAll('"', '')}, text)
  },
  tone: {
    value: {kind: 'string', oneOf: ['a', 'b']},
    element: (tone) => h('b', {className: `is-${tone.toUpperCase()}`})
  },
  icon: {value: 'string', element: (name) => h('i', {}, {cup: '☕'}[name])},
  hero: {
    value: 'string',
    element: (size) => h('b', {style: `width: ${size}px; background: url("data:a;base64,b")`})
  }
}
const options = {dialect: 'mixed', tags, enable: readyNames, extras: true}
const components = {Show: ({children, ...props}) => JSON.stringify(props).replaceAll('"', "'")}
const values =
  "export const site = {mail: 'a@b.example'}, t = 'T', n = 5, video = 'aqz-KE-bpKQ'\n\n"
const plugins = (plugin = remarkKakuMdx) => [[plugin, {...options, warnings: 'error'}]]
const page = (source, more) =>
  markup(mdxElement(source, {remarkPlugins: plugins(), ...more}, {components}))

describe('booleans and numbers', () => {
  test.each([
    ['(plain: a stagger: false columns: 0)', '{stagger:false,columns:0}', 'a'],
    ['(plain: a stagger: true columns: -1.5)', '{stagger:true,columns:-1.5}', 'a'],
    ['(plain: Greek columns: a history)', '{columns:2}', 'Greek columns: a history'],
    ['(plain: They stagger: true to form)', '{columns:2}', 'They stagger: true to form']
  ])('`element` gets those of %s', (source, title, text) => {
    expectHtml(source, `<div title="${title}">${text}</div>`, options)
    expect(check(source, options)).toEqual([])
  })

  test.each([
    '(plain: a sync: b stagger: maybe)',
    '(plain: a sync: b columns: two)',
    '(plain: a stagger: yes)',
    '(plain: a columns: 2px)',
    '(plain: stagger: maybe\na\n)',
    '(plain: stagger: maybe\na\n\nb\n)'
  ])('%j gets `invalid-value`', (source) => {
    expect(check(source, options)).toMatchObject([{ruleId: 'invalid-value'}])
  })

  test.each([
    [{kind: 'number', default: '1'}, '`default`'],
    [{kind: 'boolean', oneOf: ['true']}, '`oneOf`'],
    [{kind: 'string', oneOf: []}, '`oneOf`'],
    [{kind: 'string', prop: 'a b'}, '`prop`'],
    [{kind: 'string', prop: 'other'}, '`prop`']
  ])('%j is refused', (key, cause) => {
    expect(() =>
      check('', {tags: {a: {value: 'markup', keys: {key, other: 'string'}, element: 'b'}}})
    ).toThrow(cause)
  })
})

test.each(['mdx', 'md'])(
  'a component gets its props by their names and kinds, in .%s',
  (format) => {
    expect(
      page('(grid: a stagger: false sync: os)\n\n(linkcard: /a title: T) (badge: New)', {format})
    ).toBe(
      normalize(
        "{'stagger':false,'columns':2,'syncKey':'os'} <p>{'href':'/a','heading':'T'} {'text':'New'}</p>"
      )
    )
  }
)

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

describe('expressions', () => {
  test.each([
    ['(email: {site?.mail})', '<p><a href="mailto:a@b.example">a@b.example</a></p>'],
    ['(tel: {n + 1} text: A)', '<p><a href="tel:6">A</a></p>'],
    ['(tone: {t})', '<p><b class="is-T"></b></p>'],
    ['(grid: a stagger: {n > 9} columns: {n})', "{'stagger':false,'columns':5}"],
    ['(image: /a.png alt: \\{t} title: {t})', '<p><img src="/a.png" alt="{t}" title="T"></p>'],
    ['(hero: {n})', '<p><b style="width:5px;background:url(&quot;data:a;base64,b&quot;)"></b></p>']
  ])('%s has its value, and no warning', (source, html) => {
    expect(page(values + source)).toBe(normalize(html))
  })

  test.each([
    ['youtube', '{video}', 'embed/aqz-KE-bpKQ"'],
    ['vimeo', '{n}', 'video/5"']
  ])('`%s` makes a player for an id', (name, value, src) => {
    expect(page(`${values}(${name}: ${value} title: T)`)).toContain(src)
  })

  test.each(['(icon: {t})', '(tip: a open: {true})'])(
    '%s must read its value, and says so',
    (source) => {
      expect(() => page(values + source)).toThrow(
        /an expression cannot work here.*unusable-expression/
      )
    }
  )

  test("all attributes have the case of MDX's option", () => {
    const source =
      '(image: {a} alt: A class: b)\n\n(linkcard: /a title: (image: c.png alt: C class: d))'
    const code = String(
      compileSync(source, {remarkPlugins: plugins(), elementAttributeNameCase: 'html'})
    )

    expect(code.match(/class(?:Name)?:/g)).toEqual(['class:', 'class:'])
  })

  test('the source map has the place of an expression', () => {
    const mappings = []

    class SourceMapGenerator {
      addMapping = ({name, original}) => mappings.push([name, original.line, original.column])
      toJSON = () => ({})
    }

    compileSync(`${'a\n\n'.repeat(3)}(image: {logo} alt: A)`, {
      remarkPlugins: plugins(),
      SourceMapGenerator
    })
    expect(mappings).toContainEqual(['logo', 7, 9])
  })
})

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

test.each([
  ['(grid: syncKey: os\nA\n\nB\n)', /`syncKey:` is not a key of `grid`.*did you mean `sync:`/],
  ['(grid:\n```\na\n)', /close the code fence in it/],
  ['(grid:\n```\na\n```', /end it with a line that is only/],
  ['(grid:\n(cell:\nA\n(cell:\nB\n)\n)', /is in `cell`.*too few/]
])('the warning for %j names its cause', (source, reason) => {
  const cell = {...grid, component: 'Show', parent: 'grid'}
  const found = check(source, {...options, tags: {...tags, cell}})

  expect(found.map((message) => message.reason)).toContainEqual(expect.stringMatching(reason))
})
