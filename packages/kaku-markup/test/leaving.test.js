// `convert --to markdown` keeps a thing, or warns of it.
import {convert} from 'kaku-markup'
import {optionsFor} from 'kaku-markup/editor'
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {normalize} from '../../../test/support/html.js'
import {pipeline} from '../../../test/support/paths.js'
import {scratch} from '../../../test/support/scratch.js'
import {converted} from './support/converted.js'

const block = {value: 'markup', block: true}
const tags = {
  card: {...block, component: 'Card', keys: {title: 'markup'}},
  tab: {...block, component: 'TabItem'},
  tabs: {...block, component: 'Tabs'}
}
const md = {to: 'markdown', dialect: 'mixed', enable: ['tip']}
const mdx = await optionsFor('mdx', {...md, tags})
const toMarkdown = (folder, rest) => folder.kaku(`convert --to markdown ${rest}`.split(' '))

function reasonsOf(source, options) {
  const reasons = []
  convert(source, {...options, onWarning: ({reason}) => reasons.push(reason)})
  return reasons
}

describe("in a component's key", () => {
  const components = {Card: 'a#Card'}

  test('a reference keeps its URL', () => {
    expect(
      converted('(card: a title: [b][r] ![c][r])\n\n[r]: /d "E"\n', {...mdx, components})
    ).toEqual([
      `import {Card} from 'a'\n\n<Card title={<><a href="/d" title="E">b</a> <img src="/d" alt="c" title="E" /></>}>a</Card>\n\n[r]: /d "E"\n`
    ])
  })

  test('a footnote gets a warning', () => {
    expect(converted('(card: a title: b[^1])\n\n[^1]: C\n', {...mdx, components})).toEqual([
      `import {Card} from 'a'\n\n<Card title="b[^1]">a</Card>\n\n[^1]: C\n`,
      '1:18 lossy-conversion'
    ])
  })
})

describe.each(['www.b.example', '"www.b.example"', 'https://b.example', '_me@b.example_'])(
  'the text %s',
  (text) => {
    const tag = `(link: https://a.example/shop text: ${text} target: _blank)`

    test.each([tag, `| a |\n| - |\n| ${tag} |`])('stays one link in %j', (source) => {
      const [result, ...warnings] = converted(source, md)
      const html = normalize(String(pipeline([remarkGfm]).processSync(result)))

      expect(html.match(/href=".*?"/g)).toEqual(['href="https://a.example/shop"'])
      expect(warnings).toEqual([])
    })

    test('is an expression in MDX', () => {
      expect(converted(tag, mdx)).toEqual([
        expect.stringMatching(/target="_blank">_?\{".*"\}_?<\/a>/)
      ])
    })
  }
)

describe.each([md, mdx])('a file beside the page', (options) => {
  test.each([
    ['(video: ./a.webm)', './a.webm'],
    ['(audio: a.ogg figcaption: B)', 'a.ogg'],
    ['(video: /a.mp4 poster: b.png)', 'b.png'],
    ['(image: ./a.png alt: A width: 3)', './a.png']
  ])('gets a warning in %j', (source, url) => {
    const reasons = reasonsOf(source, options)

    expect(reasons).toEqual([expect.stringContaining(`\`${url}\` is now in a raw`)])
    if (options === mdx) expect(reasons[0]).not.toContain('.mdx')
  })

  test('gets none from the root, or in HTML that was typed', () => {
    expect(reasonsOf('(video: /a.webm)\n\n<img src="./b.png" />', options)).toEqual([])
  })
})

test('the warning for a file is at its own tag', () => {
  expect(converted('(details: summary: A\nb\n\n(video: ./c.webm)\n)', md).slice(1)).toEqual([
    '4:1 lossy-conversion'
  ])
})

describe('an include', () => {
  const files = {
    'in/a.md': 'A\n\n- (include: parts/_p.kaku shift: 1)\n\nZ[^1]\n\n[^1]: Own\n',
    'in/parts/_p.kaku': '# *B*\n\n(image: c.png alt: C) D[^1]\n\n[^1]: E\n',
    'in/code.md': '(include: x.js code:)\n',
    'in/x.js': 'secret()\n'
  }

  test('of a page of the run gives its words, with its URLs and footnotes', () => {
    const folder = scratch(files)

    expect(toMarkdown(folder, 'in -o out').status).toBe(0)
    expect(folder.read('out/a.md')).toBe(
      'A\n\n- ## **B**\n\n  ![C](parts/c.png) D[^1-1]\n\nZ[^1]\n\n[^1]: Own\n\n[^1-1]: E\n'
    )
  })

  test('of any other file needs `--include`, and says so', () => {
    const folder = scratch(files)

    expect(toMarkdown(folder, 'in -o out').stderr).toMatch(/in\/code.md\n1:1 .*--include/)
    expect(folder.read('out/code.md')).toBe(files['in/code.md'])
    expect(toMarkdown(folder, 'in/code.md --include')).toMatchObject({
      stdout: '```js\nsecret()\n```\n',
      stderr: ''
    })
  })

  test('gets a warning from the function, which reads no files', () => {
    expect(converted('(include: a.md)\n\nPrices (include: tax).', md).slice(1)).toEqual([
      '1:1 lossy-conversion'
    ])
  })
})

test('a page with no Kaku keeps its name and its bytes', () => {
  const files = {'in/post.markdown': '* ~a~', 'in/b.mdx': '<A>\n    b\n</A>'}
  const folder = scratch(files)

  expect(toMarkdown(folder, 'in -o out')).toMatchObject({status: 0, stderr: ''})
  for (const [name, text] of Object.entries(files))
    expect(folder.read(name.replace('in', 'out'))).toBe(text)
})

describe.each(['<!-- truncate -->', '<!--\n\n(link: /b)\n-->', 'a <!-- {b --> c', '# Title {#id}'])(
  "Docusaurus' %j",
  (line) => {
    const source = `${line}\n\n(link: /a txt: A)\n\n+ b\n`

    test('is read by `check`, `audit` and `convert`', () => {
      const folder = scratch({'a.mdx': source})

      expect(folder.kaku(['check', 'a.mdx']).stderr).toContain('mistyped-key')
      expect(folder.kaku(['audit', 'a.mdx']).stdout).toMatch(/^a.mdx:\d+:1 orderedList\n$/)
      expect(toMarkdown(folder, 'a.mdx')).toMatchObject({
        status: 0,
        stdout: source.replace('+', '1.')
      })
    })
  }
)

test("a page imports the components that the config knows, from the page's own folder", () => {
  const components = {Card: './src/Card.astro', TabItem: 'ui#Tab', Tabs: 'ui#Tabs'}
  const folder = scratch({
    'kaku.json': JSON.stringify({tags, components}),
    'src/docs/a.mdx': '---\na: b\n---\n(tabs:\n(tab: c)\n)\n\n(card: d)\n'
  })
  const {stdout, stderr} = toMarkdown(folder, 'src/docs/a.mdx --config kaku.json')

  expect(stderr).toBe('')
  expect(stdout).toMatch(
    /^---\na: b\n---\n\nimport Card from '..\/Card.astro'\nimport \{Tab as TabItem, Tabs\} from 'ui'\n\n<Tabs>/
  )
})

describe.each([md, mdx])("with a theme's callouts", (given) => {
  const options = {
    ...given,
    indent: true,
    tools: {callouts: {note: 'note', info: 'note', tip: 'tip'}}
  }

  test.each([
    ['(info: A _b_.)', ':::note\nA _b_.\n:::'],
    ['a (tip: b title: _C_) d', 'a\n\n:::tip[_C_]\nb\n:::\n\nd'],
    ['(note:\n    + a\n\n    (tip: b)\n)', '::::note\n\n1. a\n\n:::tip\nb\n:::\n\n::::'],
    ['- a\n  (tip: b)\n- c', '- a\n  :::tip\n  b\n  :::\n- c'],
    ['> (tip: a\n> b)', '> :::tip\n> a\n> b\n> :::']
  ])('%j', (source, expected) => {
    expect(converted(source, options)).toEqual([expected])
  })

  test("a site's own label becomes the title", () => {
    expect(convert('(tip: a)', {...options, labels: {tip: 'Astuce'}})).toBe(
      ':::tip[Astuce]\na\n:::'
    )
  })

  test('one in a typed block stays ours, since its fence would close that block', () => {
    const text = convert(':::note\n\n(tip: a)\n\n:::\n\n(tip: b)', options)
    expect(text).toMatch(/^:::note\n\n<div .*\n\n:::\n\n:::tip\nb\n:::$/s)
  })

  test('one that folds stays ours', () => {
    expect(convert('(note: a open: false)', options)).toMatch(/^<details/)
  })
})

test('a formula in an indented body moves with the body', () => {
  expect(convert('(details: summary: A\n    $$\n    b\n    $$\n)', {...md})).toBe(
    '<details><summary>A</summary>\n\n$$\nb\n$$\n\n</details>'
  )
})

test('a template in a size, which the conversion leaves out, gets a warning', () => {
  const messages = []
  const onWarning = (message) => messages.push(message)

  convert('Tea\n\n(image: /a.png width: {{ w }} alt: {{ a }})', {to: 'markdown', onWarning})
  expect(messages).toMatchObject([{line: 3, column: 23, ruleId: 'lossy-conversion'}])
})
