import {spawnSync} from 'node:child_process'
import {chownSync, linkSync, readFileSync, statSync} from 'node:fs'
import iconv from 'iconv-lite'
import {describe, expect, test} from 'vitest'
import {bin} from '../../../../test/support/command.js'
import {scratch} from '../../../../test/support/scratch.js'

const shell = (folder, line) =>
  spawnSync('bash', ['-c', `set -o pipefail; kaku() { node "${bin}" "$@"; }; ${line}`], {
    cwd: folder.path(),
    encoding: 'utf8'
  })

describe('kinds of file', () => {
  const mdx = "export const a = {b: ['c']}\n\n* <A b={{c: '__d__'}} />\n\n{e}\n"
  const files = () => ({
    'in/a.kaku': '(image: a.png)\n',
    'in/b.md': '+ (image: a.png)\n',
    'in/c.markdown': '+ (image: a.png)\n',
    'in/d.mdx': '+ (image: a.png)\n'
  })

  test('.markdown is mixed, and .mdx is MDX', () => {
    const folder = scratch({'a.markdown': '**b**\n\n    code\n', 'a.mdx': mdx})

    expect(folder.kaku(['format', '--write', '.']).status).toBe(0)
    expect(folder.read('a.markdown')).toBe('**b**\n\n    code\n')
    expect(folder.read('a.mdx')).toBe(mdx.replace('* <', '- <'))
  })

  test.each([
    ['in -o out', ['d.mdx']],
    ['convert --to kaku in -o out', ['a.kaku', 'd.mdx']],
    ['check in', []],
    ['audit in', ['a.kaku']]
  ])('kaku %s takes each, or says that it does not', (line, skipped) => {
    const folder = scratch(files())
    const {stdout, stderr} = folder.kaku(line.split(' '))

    expect([...stderr.matchAll(/in\/(\S+): skipped/g)].map((match) => match[1])).toEqual(skipped)

    for (const name of Object.keys(files())) {
      if (!line.startsWith('convert')) expect(stdout + stderr).toContain(name)
    }
  })

  test('MDX that is named is refused by a command that cannot take it', () => {
    expect(scratch(files()).kaku(['in/d.mdx'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is MDX')
    })
  })

  test('broken MDX is refused with its place', () => {
    expect(scratch({'a.mdx': 'a\n\n{b'}).kaku(['check', 'a.mdx']).stderr).toMatch(/a.mdx: 3:3: /)
  })
})

describe.each([
  ['Shift_JIS', '今日は天気がいいので、庭でお茶を飲みました。とてもおいしかったです。', 'お茶'],
  ['GBK', '今天的天气很好，我们在花园里喝了一杯茶。这是我最喜欢的一种生活。', '绿茶'],
  ['EUC-KR', '오늘은 날씨가 좋아서 정원에서 차를 마셨습니다. 정말 맛있는 하루였습니다.', '녹차'],
  ['Windows-1251', 'Сегодня хорошая погода, и мы пили чай в саду. Это было очень приятно.', 'Чай']
])('a file in %s', (encoding, sentence, word) => {
  const bytes = iconv.encode(`* ${sentence}\n`, encoding)

  test('is read rightly', () => {
    expect(scratch({'a.kaku': bytes}).kaku(['a.kaku'])).toMatchObject({
      stdout: expect.stringContaining(sentence),
      stderr: expect.stringContaining(`read as ${encoding}`)
    })
  })

  test('is never garbled when it is too short to tell', () => {
    const {stdout, stderr} = scratch({'a.kaku': iconv.encode(word, encoding)}).kaku(['a.kaku'])

    expect(stderr).toContain(encoding)
    expect(['', `<p>${word}</p>\n`]).toContain(stdout)
  })

  test('is rewritten only when its encoding is given', () => {
    const folder = scratch({'a.kaku': bytes})

    expect(folder.kaku(['format', '--write', 'a.kaku'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`pass --encoding ${encoding}`)
    })
    expect(readFileSync(folder.path('a.kaku'))).toEqual(bytes)

    folder.kaku(['format', '--write', '--encoding', encoding, 'a.kaku'])
    expect(readFileSync(folder.path('a.kaku'))).toEqual(iconv.encode(`- ${sentence}\n`, encoding))
  })
})

test('a byte-order mark wins over --encoding', () => {
  expect(scratch().kaku(['--encoding', 'latin1'], '\ufeffé').stdout).toBe('<p>é</p>\n')
})

test('--write keeps hard links', () => {
  const folder = scratch({'a.kaku': '* a'})
  linkSync(folder.path('a.kaku'), folder.path('b'))

  folder.kaku(['format', '--write', 'a.kaku'])
  expect(folder.read('b')).toBe('- a\n')
})

test.runIf(process.getuid?.() === 0)('--write as root keeps the owner', () => {
  const folder = scratch({'a.kaku': '* a'})
  chownSync(folder.path('a.kaku'), 1234, 4321)

  folder.kaku(['format', '--write', 'a.kaku'])
  expect(folder.read('a.kaku')).toBe('- a\n')
  expect(statSync(folder.path('a.kaku'))).toMatchObject({uid: 1234, gid: 4321})
})

test('-o /dev/stdout appends where the shell does', () => {
  const folder = scratch({'a.kaku': 'a', f: 'first\n'})

  shell(folder, 'kaku a.kaku -o /dev/stdout >> f')
  expect(folder.read('f')).toBe('first\n<p>a</p>\n')
})

test('audit fails on a find, also when its reader has had enough', () => {
  const many = '+ a\n\nb\n\n'.repeat(4000)
  const {status, stdout} = shell(scratch({'a.md': many, 'b.md': many}), 'kaku audit . | head -1')

  expect([status, stdout]).toEqual([1, 'a.md:1:1 orderedList\n'])
})

test('audit and --write read the syntax of plugins', () => {
  const source = '$$\n+ a\n$$\n\n$b __c__ $\n'
  const folder = scratch({
    'a.md': source,
    'kaku.mjs': `import math from '${import.meta.resolve('remark-math')}'\nexport default {remarkPlugins: [math]}`
  })

  expect(folder.kaku(['audit', 'a.md', '--config', 'kaku.mjs']).status).toBe(0)
  expect(folder.kaku(['format', '--write', 'a.md', '--config', 'kaku.mjs']).status).toBe(0)
  expect(folder.read('a.md')).toBe(source)
})

test('convert points an address in angle brackets to the renamed file', () => {
  const folder = scratch({'in/a.kaku': '(link: <b c.kaku#d> text: B)\n', 'in/b c.kaku': 'e\n'})

  folder.kaku(['convert', '--to', 'markdown', 'in', '-o', 'out'])
  expect(folder.read('out/a.md')).toBe('[B](<b c.md#d>)\n')
})
