import {existsSync, readdirSync, rmSync, symlinkSync} from 'node:fs'
import {setTimeout} from 'node:timers/promises'
import remarkKakuInclude from 'kaku-markup/include'
import remarkKaku from 'remark-kaku'
import {describe, expect, onTestFinished, test} from 'vitest'
import {pipeline} from '../../../../test/support/paths.js'
import {scratch} from '../../../../test/support/scratch.js'

const addressesIn = (html) => [...html.matchAll(/ (?:href|src)="(.*?)"/g)].map((match) => match[1])

test('a link to a source of the build points to its page', () => {
  const folder = scratch({
    'in/a.kaku':
      '(link: b.kaku text: B) [c](./thé/c%20d.md?e#f) (link: gone.kaku) (link: https://g.com/b.kaku)',
    'in/b.kaku': '',
    'in/thé/c d.md': '[a](../a.kaku)'
  })

  folder.kaku(['in', '-o', 'out'])
  expect(addressesIn(folder.read('out/a.html'))).toEqual([
    'b.html',
    './th%C3%A9/c%20d.html?e#f',
    'gone.kaku',
    'https://g.com/b.kaku'
  ])
  expect(addressesIn(folder.read('out/thé/c d.html'))).toEqual(['../a.html'])
})

test('convert points links to the files that it renames', () => {
  const folder = scratch({'in/a.md': '[B](b.md#c) [d][] `b.md`\n\n[d]: b.md\n', 'in/b.md': 'b'})

  folder.kaku(['convert', '--to', 'kaku', 'in', '-o', 'out'])
  expect(folder.read('out/a.kaku')).toBe('(link: b.kaku#c text: B) [d][] `b.md`\n\n[d]: b.kaku\n')
  folder.kaku(['convert', '--to', 'text', 'out', '-o', 'text'])
  expect(folder.read('text/a.txt')).toBe('B d b.md\n')
})

test('a folder is written under each of its names, and a loop ends', () => {
  const folder = scratch({'in/second/a.kaku': 'a', 'in/en/b.kaku': 'b'})
  symlinkSync('../second', folder.path('in/en/second'))
  symlinkSync('..', folder.path('in/en/up'))

  expect(folder.kaku(['in', '-o', 'out']).status).toBe(0)
  expect(['second/a', 'en/second/a'].map((page) => folder.read(`out/${page}.html`))).toEqual([
    '<p>a</p>\n',
    '<p>a</p>\n'
  ])
})

test('--assets copies what pages name, and only from inside the folder', () => {
  const folder = scratch({
    'in/a/b.kaku':
      '(image: ../é.png alt:) (link: c.pdf?d) (audio: ../../secret.mp3) (audio: out.mp3) (link: /e.txt)',
    ...Object.fromEntries(
      ['in/é.png', 'in/a/c.pdf', 'in/e.txt', 'in/unused.png', 'secret.mp3'].map((name) => [
        name,
        name
      ])
    )
  })
  symlinkSync('../../secret.mp3', folder.path('in/a/out.mp3'))

  expect(
    folder.kaku(['in', '-o', 'site/out', '--assets']).stderr.match(/is not copied/g)
  ).toHaveLength(2)
  expect(readdirSync(folder.path('site'), {recursive: true}).sort()).toEqual(
    ['', '/a', '/a/b.html', '/a/c.pdf', '/e.txt', '/é.png'].map((name) => `out${name}`)
  )
})

test('a folder is listed once, however many links lead into it', () => {
  const pages = Array.from({length: 200}, (_, index) => [
    `in/${index}.md`,
    `[a](${index + 1}.html) [b](${index})`
  ])
  const folder = scratch({
    ...Object.fromEntries(pages),
    'count.cjs': `const fs = require('node:fs')
      const {readdirSync} = fs
      fs.readdirSync = (...all) => (console.log('list'), readdirSync(...all))`
  })
  const {stdout} = folder.kaku(['in', '-o', 'out'], '', ['--require', './count.cjs'])

  // Once to find the pages, and once for the spelling of links.
  expect(stdout).toBe('list\nlist\n')
})

test('a plugin that keeps state sees all pages', () => {
  const pages = Object.fromEntries(
    Array.from({length: 8}, (_, index) => [`in/${index}.kaku`, 'word '.repeat(30_000)])
  )
  const folder = scratch({
    ...pages,
    'kaku.mjs':
      "let seen = 0\nprocess.on('exit', () => console.log(seen))\nexport default {remarkPlugins: [() => () => void seen++]}"
  })

  expect(folder.kaku(['in', '-o', 'out', '--config', 'kaku.mjs']).stdout).toBe('8\n')
})

test.each([
  ['--gfm', 'Text[^1]\n\n[^1]: a', /<title>page<\/title>.*\.sr-only\) \{\s*position: absolute/s],
  ['', '---\nlang: ar\ndir: rtl\n---\na', '<html lang="ar" dir="rtl">'],
  ['', '+++\ntitle = "T"\nlang = "he"\n+++\na', /dir="rtl">.*<title>T</s],
  ['--image-widths 4', '![a](b.png)', 'sizes="100vw"'],
  ['--extras', '(link: /a target: _top)', 'target="_top"']
])('--standalone %s on %j', (flags, source, html) => {
  expect(
    scratch({'page.kaku': source}).kaku(`page.kaku --standalone ${flags}`.trim().split(' ')).stdout
  ).toMatch(html)
})

test('check --fix mends in place, and reports what is left', () => {
  const folder = scratch({'a.kaku': '*  (lnik: /a txt: A)\r\n\r\n(image: b.png)', 'b.kaku': '*  a'})
  const {status, stderr} = folder.kaku(['check', '--fix', '.'])

  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^kaku: fixed a.kaku\n[^\n]*\n.*missing-alt/)
  ])
  expect(folder.read('a.kaku')).toBe('*  (link: /a text: A)\r\n\r\n(image: b.png)')
  expect(folder.read('b.kaku')).toBe('*  a')
})

test('check --links reports each missing file and anchor, in either spelling', () => {
  const good =
    '(link: b.md#thé-time) [a](b.html#own) [a](b#raw) [a](#a) [a](#) ![a](é.png) [a](/root) [a](https://a.invalid) [a]({{b}}/c) [a](dir/)'
  const bad = [
    '(link: gone.md)',
    '[a](b.md#gone)',
    '[a](#gone)',
    '![a](gone.png)',
    '(video: gone.mp4)',
    '(quote: a link: ./gone)',
    '[a]: gone'
  ]
  const folder = scratch({
    'a.kaku': ['# A', good, ...bad].join('\n\n'),
    'b.md': '# Thé time\n\n## B {#own}\n\n<a id="raw"></a>',
    'é.png': '',
    'dir/c.txt': ''
  })
  const {status, stderr} = folder.kaku(['check', '--links', 'a.kaku'])

  expect(status).toBe(1)
  expect(
    [...stderr.matchAll(/^(\d+):\d+.* missing-(\w+)/gm)].map((match) => `${match[1]} ${match[2]}`)
  ).toEqual(['5 file', '7 anchor', '9 anchor', '11 file', '13 file', '15 file', '17 file'])
})

describe('includes', () => {
  const files = {
    'in/parts/_a.kaku':
      '---\ntitle: A\n---\n# *A*\n\n(image: é.png) [b][1] (include: ../_b.md)\n\n[1]: ../c.kaku#d',
    'in/_b.md': '*b* <i>',
    'in/c.kaku': '(include: parts/_a.kaku shift: 1)\n\n[e][1]\n\n[1]: /e',
    'in/f.js': 'one\n<two>\nthree\n'
  }

  test('are off unless asked for', () => {
    expect(scratch(files).kaku(['in/c.kaku']).stdout).toContain('(include: parts')
  })

  test('shift headings, rebase addresses, and keep their dialect, labels and warnings', () => {
    const folder = scratch(files)
    const {status, stderr} = folder.kaku(['in', '-o', 'out', '--include'])

    expect(status).toBe(0)
    expect(folder.read('out/c.html')).toMatch(
      /^<h2 id="a"><strong>A<\/strong><\/h2>.*<em>b<\/em> &#x3C;i>/s
    )
    expect(addressesIn(folder.read('out/c.html'))).toEqual(['parts/%C3%A9.png', './c.html#d', '/e'])
    expect(stderr).not.toContain('in/c.kaku')
    expect(folder.kaku(['check', '--include', '--links', 'in/c.kaku']).stderr).toMatch(
      /^in\/parts\/_a.kaku\n6:1.*missing-alt.*\n6:1.*missing-file/
    )
  })

  test.each([
    [
      '(include: f.js lines: 2-3 code:)',
      '<pre><code class="language-js">&#x3C;two>\nthree\n</code></pre>\n'
    ],
    ['# a (include: f.js lines: 1)', '<h1 id="a-one">a one</h1>\n'],
    [
      '(include: page.kaku code: text)',
      '<pre><code class="language-text">(include: page.kaku code: text)\n</code></pre>\n'
    ]
  ])('%j', (source, html) => {
    expect(
      scratch({...files, 'in/page.kaku': source}).kaku(['in/page.kaku', '--include']).stdout
    ).toBe(html)
  })

  test.each([
    ['(include: gone.kaku)', 'in/page.kaku: 3:1', 'no such file'],
    ['(include: loop.kaku)', 'in/page.kaku: 3:1', 'includes itself'],
    ['(include: ../secret.kaku)', 'in/page.kaku: 3:1', 'outside the root'],
    ['(include: link.txt)', 'in/page.kaku: 3:1', 'is outside in'],
    ['(include: f.js lines: 2-9)', 'in/page.kaku: 3:1', 'no range in its 3 lines'],
    ['(include: 0.txt)', 'in/\\d.txt: \\d+:1', 'size limit']
  ])('%j is an error with its place', (tag, place, cause) => {
    const bomb = Array.from({length: 9}, (_, level) => [
      `in/${level}.txt`,
      level < 8 ? `(include: ${level + 1}.txt)\n\n`.repeat(9) : ''
    ])
    const folder = scratch({
      ...files,
      ...Object.fromEntries(bomb),
      'secret.kaku': 'secret',
      'in/page.kaku': `a\n\n${tag}`,
      'in/loop.kaku': tag.includes('loop') ? '(include: page.kaku)' : ''
    })
    symlinkSync('../secret.kaku', folder.path('in/link.txt'))
    const {status, stderr} = folder.kaku(['in', '-qo', 'out', '--include', '--max-size', '0.1'])

    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(new RegExp(`kaku: ${place}: Cannot include .*${cause}`))
    ])
    expect(existsSync(folder.path('out/page.html'))).toBe(false)
  })

  test('work in remark, before or after remarkKaku', () => {
    const folder = scratch(files)
    const file = () => ({cwd: folder.path('in'), path: 'page.md', value: '(include: _b.md)'})

    for (const plugins of [
      [remarkKaku, remarkKakuInclude],
      [remarkKakuInclude, remarkKaku]
    ]) {
      expect(String(pipeline(plugins).processSync(file()))).toBe('<p><em>b</em> <i></p>')
    }

    expect(() => pipeline([remarkKakuInclude]).processSync(file())).toThrow('needs `remarkKaku`')
  })
})

test('--watch follows symbolic links, includes, assets and new pages', async () => {
  const folder = scratch({
    'far/a.kaku': 'a',
    'in/b.kaku': '(include: .parts/c.kaku)\n\n![](d.png) [e](e.kaku)',
    'in/.parts/c.kaku': 'c',
    'in/d.png': 'd'
  })
  symlinkSync('../far/a.kaku', folder.path('in/a.kaku'))
  const child = folder.start(
    'in',
    '-o',
    'out',
    '--watch',
    '--include',
    '--include-from',
    'in/.parts'
  )
  const eventually = (name) => expect.poll(() => folder.read(name), {timeout: 30_000})
  onTestFinished(() => void child.kill())
  await new Promise((resolve) =>
    child.stderr.on('data', (chunk) => `${chunk}`.includes('watching') && resolve())
  )

  for (const [source, output, seen = 'changed'] of [
    ['far/a.kaku', 'out/a.html'],
    ['in/.parts/c.kaku', 'out/b.html'],
    ['in/d.png', 'out/d.png'],
    ['in/e.kaku', 'out/b.html', 'e.html'],
    ['in/new/deep/f.kaku', 'out/new/deep/f.html']
  ]) {
    folder.write(source, 'changed')
    await eventually(output).toContain(seen)
  }

  // A checkout of another branch removes a folder, and makes it again.
  for (const name of ['in/new', 'in']) {
    rmSync(folder.path(name), {recursive: true})

    for (const text of ['again', 'saved', 'saved once more']) {
      folder.write('in/new/deep/f.kaku', text)
      await eventually('out/new/deep/f.html').toBe(`<p>${text}</p>\n`)
      await setTimeout(300)
    }
  }
})
