// What is meant to help leaves alone what is right, and what is not its own.
import {compileSync} from '@mdx-js/mdx'
import {check, convert, format} from 'kaku-markup'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import {format as prettier} from 'prettier'
import * as plugin from 'prettier-plugin-kaku'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkKakuMdx from 'remark-kaku/mdx'
import {describe, expect, test} from 'vitest'
import {fix} from '../packages/kaku-markup/dist/check/fix.js'
import {certainFixes, guesses, keys, rightAsTyped, tags} from './examples/fixes.js'
import {checks} from './fuzz/check.js'
import {documentFor} from './fuzz/documents.js'
import {ownTags} from './fuzz/typos.js'
import {readyNames} from './support/constructs.js'
import {parse, pipeline} from './support/paths.js'
import {scratch} from './support/scratch.js'

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  const options = {dialect, tags, extras: true, enable: readyNames}

  test.each(rightAsTyped)('%j is right as typed', (source) => {
    expect(check(source, options)).toEqual([])
  })

  test.each(guesses)('%j gets a warning, and no fix', (source, suggestion) => {
    const [message, ...more] = check(source, options)

    expect([message.expected, message.suggestion, more]).toEqual([undefined, suggestion, []])
    expect(fix(source, options)).toBe(source)
  })

  test.each(certainFixes)('%j is fixed', (source, fixed) => {
    expect(fix(source, options)).toBe(fixed)
  })

  test('a fix takes no word off the page', () => {
    for (let seed = 0; seed < Number(process.env.RUNS ?? 150); seed++)
      checks.fixLosesNoWord(documentFor('fix', seed), {
        dialect,
        extras: seed % 2 > 0,
        tags: ownTags
      })
  })
})

describe('the command', () => {
  test('fixes nothing in an expression', () => {
    const page = '(pin: /a tone: {frontmatter.tone}) (pin: /a tone: {info})\n'
    const config = `export default {tags: {pin: {value: 'address', keys: ${JSON.stringify(keys)}, element: 'a'}}}`
    const folder = scratch({'a.mdx': page, 'kaku.mjs': config})

    folder.kaku(['check', '--fix', '--config', 'kaku.mjs', 'a.mdx'])
    expect(folder.read('a.mdx')).toBe(page)
  })

  test.each(['format --write', 'check --fix', 'audit --fix'])(
    '%s refuses a file of another type',
    (line) => {
      const text = 'const __a__ = 1\n{b} (imgae: a.png)\n\n+ c\n'
      const folder = scratch({'z.ts': text})

      expect(folder.kaku([...line.split(' '), 'z.ts'])).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/z\.ts.*--dialect/)
      })
      expect(folder.read('z.ts')).toBe(text)
      folder.kaku([...line.split(' '), '--dialect', 'mixed', 'z.ts'])
      expect(folder.read('z.ts')).not.toBe(text)
    }
  )

  test('`--assets` copies no media that has another extension', () => {
    const page =
      '(video: a.toml poster: b.toml captions: c.toml) <audio src="a.toml"></audio> [d](d.toml)'
    const folder = scratch({
      'in/a.md': page,
      'in/a.toml': '',
      'in/b.toml': '',
      'in/c.toml': '',
      'in/d.toml': 'd'
    })
    const {stderr} = folder.kaku('in -o out --assets --extras --allow-dangerous-html'.split(' '))

    expect(stderr.match(/\w(?=\.toml is not copied)/g).sort()).toEqual(['a', 'b', 'c'])
    expect(folder.read('out/d.toml')).toBe('d')
    expect(() => folder.read('out/a.toml')).toThrow('ENOENT')
  })
})

describe.each([
  '(memo:\n| a |\n|---|\n| b |\n)',
  '(tabs:\n  (tab: label: A\n    ```js\n    a\n\n    b\n    ```\n  )\n\n  (tab: label: B\n  __c__\n  )\n)',
  '(details: summary: S\n(own: title: T\n*  a\n)\n\n*  b\n)'
])('with no config, %j stays as typed', (block) => {
  const page = (text) => `${text}\n\n${block}\n\n${text}\n`

  test.each(['a.md', 'a.mdx', 'a.kaku'])('in Prettier, as %s', async (filepath) => {
    expect(await prettier(page('__a__'), {filepath, plugins: [plugin]})).toBe(
      page('**a**').replaceAll('**a**', filepath === 'a.kaku' ? '*a*' : '**a**')
    )
  })

  test('in `format`', () => {
    expect(format(page('__a__'), {dialect: 'mixed', gfm: true})).toBe(page('**a**'))
  })
})

describe.each([
  ['shallow', (tree) => ({...tree})],
  ['deep', structuredClone]
])('after a plugin that returns a %s copy of the tree', (_, copy) => {
  const before = () => (tree) => copy(tree)

  test('the warnings are the same', () => {
    const source = '(image: a.png) (lnik: /a text: b) (image: c.png atl: d)'
    const found = (plugins) => pipeline([...plugins, remarkKaku]).processSync(source).messages

    expect(found([before])).toHaveLength(3)
    expect(found([before])).toEqual(found([]))
    expect(() =>
      pipeline([before, [remarkKaku, {warnings: 'error'}]]).processSync(source)
    ).toThrow()
  })

  test('the compiled MDX is the same', () => {
    const card = {value: 'markup', keys: {icon: 'string'}, component: 'Card'}
    const source =
      '(card: A icon: {cup})\n\n(image: {logo} alt: A figcaption: (link: {url} text: B))'
    const compiled = (plugins) =>
      String(compileSync(source, {remarkPlugins: [...plugins, [remarkKakuMdx, {tags: {card}}]]}))

    expect(compiled([before])).toMatch(/icon: cup.*src: logo.*href: url/s)
    expect(compiled([before])).toBe(compiled([]))
  })
})

test('in MDX, a function for `labels` is called once for a page', () => {
  const paths = []
  const labels = ({path}) => void paths.push(path)

  compileSync(
    {value: '(image: {a} alt: {b})', path: 'a.mdx'},
    {remarkPlugins: [[remarkKakuMdx, {labels}]]}
  )
  expect(paths).toEqual(['a.mdx'])
})

test.each([kaku, kakuHtml])(
  "micromark, which has no warnings, refuses `warnings: 'error'`",
  (create) => {
    expect(() => create({warnings: 'error'})).toThrow('use remark-kaku')
  }
)

test('the link that a quote makes of its URL lies inside its caption', () => {
  const [, caption] = parse('(quote: Hi link: /b)').children[0].children
  const {start, end} = caption.children[0].position

  expect([start.offset, end.offset]).toEqual([10, 10])
  expect(caption.children[0].position).toEqual(caption.position)
})

test.each(['first_last@example.com', 'a@example.com'])(
  '%s is one link after `convert`',
  (address) => {
    const options = {to: 'markdown', dialect: 'mixed', enable: ['email'], classes: true, gfm: true}
    const markdown = convert(`Write to (email: ${address}).`, options)

    expect(String(pipeline([remarkGfm]).processSync(markdown)).match(/<a /g)).toHaveLength(1)
  }
)
