// `convert` makes plain MDX of MDX with Kaku.
import starlight from 'astro-kaku/starlight'
import {check, convert} from 'kaku-markup'
import {preset as docusaurus} from 'kaku-markup/docusaurus'
import {createElement} from 'react'
import remarkGfm from 'remark-gfm'
import remarkKakuMdx from 'remark-kaku/mdx'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {createRandom, generate} from './fuzz/generate.js'
import {nestFor, nestOptions} from './fuzz/nests.js'
import {everyConstruct, everyReadyTag, readyNames} from './support/constructs.js'
import {markup, mdxElement} from './support/react.js'
import {scratch} from './support/scratch.js'

const block = {value: 'markup', block: true}
const tags = {
  ...nestOptions.tags,
  tabs: {...block, component: 'Tabs', keys: {sync: {kind: 'string', prop: 'syncKey'}}},
  tab: {...block, component: 'Tab', keys: {label: 'markup', open: 'boolean'}},
  badge: {value: 'string', component: 'Badge'}
}
const options = {dialect: 'mixed', enable: readyNames, extras: true, tags}
const show = ({children, label, ...props}) =>
  createElement('section', {title: JSON.stringify(props)}, label, children)
const components = {Tabs: show, Tab: show, Badge: (props) => createElement('b', null, props.value)}
const pageOf = (source, ...plugins) =>
  markup(mdxElement(source, {remarkPlugins: [remarkGfm, ...plugins]}, {components}))
const withKaku = (source) => pageOf(source, [remarkKakuMdx, {...options, warnings: null}])

function leave(source) {
  const messages = []
  const onWarning = (message) => messages.push(message)
  const text = convert(source, {
    ...options,
    gfm: true,
    to: 'markdown',
    remarkPlugins: [remarkMdx],
    onWarning
  })
  return {
    text,
    messages,
    losses: messages.filter(
      ({ruleId, reason}) => ruleId === 'lossy-conversion' && !reason.includes('do not bundle')
    )
  }
}

test.each([
  ['A (link: /a text: _b_ title: C) (image: ./a.png alt: A)', 'A [_b_](/a "C") ![A](./a.png)'],
  [
    '(image: ./a.png alt: A figcaption: {1 + 1})',
    '<figure>![A](./a.png)<figcaption>{1 + 1}</figcaption></figure>'
  ],
  ['(image: {"/a.png"} alt: A class: b)', '<p><img src={"/a.png"} alt="A" className="b" /></p>'],
  [
    '(audio: a.mp3)\n(image: /b.png alt: B class: c)',
    '<p><audio controls preload="metadata" src="a.mp3" type="audio/mpeg" />{\' \'}<img src="/b.png" alt="B" className="c" /></p>'
  ],
  ['a (badge: "b")', 'a <Badge value="&#34;b&#34;" />'],
  [
    '(tabs: sync: os\n  (tab: label: _A_ open: false\n    * a\n    * b\n  )\n)',
    '<Tabs syncKey="os">\n  <Tab open={false} label={<><em>A</em></>}>\n    * a\n    * b\n  </Tab>\n</Tabs>'
  ],
  ['+ a\n+ ~b~', '1. a\n2. ~~b~~'],
  [
    '> a (quote: b author: c) d',
    '> a\n>\n> <figure><blockquote>b</blockquote><figcaption>— c</figcaption></figure>\n>\n> d'
  ]
])('%j', (source, expected) => {
  expect(leave(source)).toMatchObject({text: expected, losses: []})
  expect(pageOf(expected)).toBe(withKaku(source))
})

test('every other byte stays, and the components that the page lacks are named', () => {
  const around = (text) =>
    `\ufeff---\r\na:  b\r\n---\r\nimport {Tabs} from '~/a~'\r\n\r\n*  <Own  b={'(link: /a)'}>\t${text}</Own>  \r\n`
  const {text, messages} = leave(around('(badge: a) (tabs: b sync: c)'))

  expect(text).toBe(around('<Badge value="a" /> <Tabs syncKey="c">b</Tabs>'))
  expect(messages).toMatchObject([
    {ruleId: 'needs-component', reason: expect.stringContaining('needs `Badge`;')}
  ])
})

test('every construct and every nest keeps its page, with no warning', () => {
  const nests = Array.from({length: 30}, (_, seed) =>
    nestFor(createRandom(seed))(['', '  ', '\t'][seed % 3])
  )

  for (const source of [everyConstruct, everyReadyTag, ...nests].map((text) =>
    text.replace(/^(\s*)<\n/gm, '$1(note:\n').replace(/^(\s*)>$/gm, '$1)')
  )) {
    const {text, losses} = leave(source)

    expect(losses, source).toEqual([])
    expect(pageOf(text), source).toBe(withKaku(source))
  }
})

test('converted MDX gives the page that its source gave, or has a warning', () => {
  let same = 0

  for (let seed = 0; seed < 200; seed++) {
    const source = generate(createRandom(seed)).replace(/<(?=http)|[{}]/g, '')
    let page

    try {
      page = withKaku(source)
    } catch {
      // Damage has made it invalid MDX.
      continue
    }

    const {text, losses} = leave(source)
    if (losses.length > 0) continue

    expect(pageOf(text), JSON.stringify([source, text])).toBe(page)
    same++
  }

  expect(same).toBeGreaterThan(60)
})

test('the command converts `.mdx` to `.mdx`, and fails if it skips a file that holds Kaku', () => {
  const folder = scratch({
    'in/a.mdx': '(link: b.kaku text: B)\n',
    'in/b.kaku': 'b',
    'plain/a.mdx': 'a',
    'plain/b.md': 'b'
  })

  expect(folder.kaku('convert --to markdown in -o out'.split(' '))).toMatchObject({
    status: 0,
    stderr: ''
  })
  expect(folder.read('out/a.mdx')).toBe('[B](b.md)\n')
  expect(
    ['in', 'plain'].map(
      (name) => folder.kaku(['convert', '--to', 'kaku', name, '-o', 'other']).status
    )
  ).toEqual([1, 0])
})

test('from standard input, imports and exports are not edited', () => {
  const head = "import A from '~/a'\nimport B from '~/b'\n\nexport const c = 2*3*4\n\n"
  expect(scratch().kaku('convert --to markdown --gfm'.split(' '), `${head}~d~`).stdout).toBe(
    `${head}~~d~~\n`
  )
})

test.each([
  ['(image: ./a.png alt: B figcaption: C)', /`<img>`/],
  ['(own: title: A\nHi\n)', /config/]
])('to Markdown, %j gets a warning', (source, reason) => {
  const messages = []

  convert(source, {
    to: 'markdown',
    dialect: 'mixed',
    onWarning: (message) => messages.push(message)
  })
  expect(messages).toMatchObject([
    {ruleId: 'lossy-conversion', column: 1, reason: expect.stringMatching(reason)}
  ])
})

test('a component in a .kaku page gets a warning, whose advice works', () => {
  const page = '*A* (badge: b)\n'
  const folder = scratch({
    'a.kaku': page,
    'a.mdx': page,
    'kaku.json': JSON.stringify({tags: {badge: tags.badge}})
  })
  const run = (rest) => folder.kaku(`convert --to markdown --config kaku.json ${rest}`.split(' '))

  expect(run('a.kaku').stderr).toMatch(/1:5 .*`Badge`.*`\.mdx`.*`--dialect kaku`.*needs-component/)
  expect(run('a.mdx --dialect kaku').stdout).toBe('**A** <Badge value="b" />\n')
})

test("with Astro's `styles`, HTML keeps its classes, and links and images become Markdown's", () => {
  const page =
    '(link: /a text: A) (image: ./b.png alt: B)\n\n(image: /c.png alt: C figcaption: D)\n\n(tip: E)\n'
  const folder = scratch({
    'a.md': page,
    'a.mdx': page,
    'kaku.json': '{"styles": true, "enable": ["tip"]}'
  })

  for (const [name, image] of [
    ['a.md', '<img src="/c.png" alt="C"'],
    ['a.mdx', '![C](/c.png)']
  ]) {
    const {stdout, stderr} = folder.kaku([
      'convert',
      '--to',
      'markdown',
      '--config',
      'kaku.json',
      name
    ])

    expect(stderr).toBe('')
    expect(stdout).toMatch(
      /^\[A]\(\/a\) !\[B]\(\.\/b\.png\)\n.*"kaku-figure".*"kaku-caption".*"kaku-callout kaku-tip"/s
    )
    expect(stdout).toContain(image)
  }
})

describe('with a preset', () => {
  const page = '(tabs:\n    (tab: label: A\n        (warning: Hot. title: Mind)\n    )\n)\n'

  test.each([
    [
      starlight,
      "import {TabItem, Tabs} from '@astrojs/starlight/components'\n\n",
      ':::caution[Mind]'
    ],
    [docusaurus, "import Tabs from '@theme/Tabs'\n", ':::warning[Mind]']
  ])("a page gets its imports and the theme's callouts %#", (preset, imports, callout) => {
    const messages = []
    const onWarning = (message) => messages.push(message)
    const text = convert(page, {
      ...preset,
      dialect: 'mixed',
      remarkPlugins: [remarkMdx],
      to: 'markdown',
      onWarning
    })

    expect(text).toContain(imports)
    expect(text).toContain(callout)
    expect(messages).toEqual([])
  })

  test.each([
    ['Astro', '.md', {...starlight, dialect: 'mixed'}, 2],
    ['Astro', '.mdx', {...starlight, dialect: 'mixed', remarkPlugins: [remarkMdx]}, 0],
    ['Astro', '.kaku', starlight, 0],
    ['Docusaurus', '.md', {...docusaurus, dialect: 'mixed'}, 0]
  ])('`check` knows whether %s runs components in %s', (_host, _kind, given, count) => {
    expect(check(page, given).map(({ruleId}) => ruleId)).toEqual(
      Array(count).fill('needs-component')
    )
  })
})

test.each([
  ['a b.png', '"./a b.png"'],
  ['../a.webp', '"../a.webp"'],
  ['~/assets/a.jpg', '"~/assets/a.jpg"']
])('on a site with components, the sized image %s is imported', (url, request) => {
  const messages = []
  const text = convert(`(image: <${url}> alt: A width: 200 caption: B)\n`, {
    ...starlight,
    dialect: 'mixed',
    to: 'markdown',
    remarkPlugins: [remarkMdx],
    onWarning: (message) => messages.push(message)
  })

  expect(text).toBe(
    `import tagImage1 from ${request}\n\n<figure><img src={tagImage1.src ?? tagImage1} alt="A" width="200" /><figcaption>B</figcaption></figure>\n`
  )
  expect(messages).toEqual([])
})

test.each(['/a.png', 'https://a.example/a.png', 'a.js?.png', 'a%21b.png'])(
  '%s is not imported',
  (url) => {
    const given = {...starlight, dialect: 'mixed', to: 'markdown', remarkPlugins: [remarkMdx]}

    expect(convert(`(image: ${url} alt: A width: 200)`, given)).not.toContain('import')
  }
)

test('an image with an alias gets a warning when it becomes raw HTML', () => {
  const messages = []

  convert('(image: ~/a.png alt: A caption: B)', {
    to: 'markdown',
    onWarning: (one) => messages.push(one)
  })
  expect(messages.map(({reason}) => reason)).toEqual([expect.stringContaining('do not bundle')])
})

test("a config that sets `tools` keeps its preset's callouts", () => {
  const config = {...starlight, tools: {root: 'public'}}

  expect(convert('(tip: Hi.)', {...config, to: 'markdown'})).toBe(':::tip\nHi.\n:::')
})

test("Starlight's aside becomes an alert for GitHub", () => {
  expect(convert('(aside: Hot. type: tip title: Mind)', {...starlight, to: 'gfm'})).toBe(
    '> [!TIP]\n> **Mind**\n>\n> Hot.'
  )
})
