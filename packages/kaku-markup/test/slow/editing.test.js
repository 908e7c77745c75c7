import {spawnSync} from 'node:child_process'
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
