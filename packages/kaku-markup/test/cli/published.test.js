// One rule says which files reach a page.
import {readdirSync, symlinkSync} from 'node:fs'
import remarkKakuInclude from 'kaku-markup/include'
import remarkKaku from 'remark-kaku'
import {describe, expect, test} from 'vitest'
import {pipeline} from '../../../../test/support/paths.js'
import {scratch} from '../../../../test/support/scratch.js'

const files = {
  '.env': 'secret',
  '.git/config': 'secret',
  '.parts/a.md': 'Part (include: b.md)',
  '.parts/b.md': 'two',
  '.parts/.env': 'secret'
}

describe('an include', () => {
  const inRemark = (folder, value, options, path = 'page.md') =>
    String(
      pipeline([remarkKaku, [remarkKakuInclude, options]]).processSync({
        cwd: folder.path(),
        path,
        value
      })
    )

  test.each([
    '(include: .env code:)',
    '(include: /.git/config code: ini)',
    '(include: %2Eenv code:)',
    '(include: a/../.env lines: 1)',
    '(include: link.txt code:)',
    '(include: .parts/a.md)',
    '(include: .missing code:)'
  ])('%s is refused', (tag) => {
    const folder = scratch({...files, 'page.md': tag})

    symlinkSync('.env', folder.path('link.txt'))
    expect(folder.kaku(['page.md', '--include'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('a dot hides it')
    })
    expect(() => inRemark(folder, tag)).toThrow('a dot hides it')
  })

  test('reads a hidden folder that the site has named, and nothing hidden in it', () => {
    const folder = scratch(files)
    const flags = ['--include', '--include-from', '.parts']
    const html = '<p>Part</p>\n<p>two</p>'

    expect(folder.kaku(flags, '(include: .parts/a.md)').stdout).toBe(`${html}\n`)
    expect(folder.kaku(['.parts/a.md', '--include']).stdout).toBe(`${html}\n`)
    expect(inRemark(folder, '(include: /a.md)', {root: '.parts'})).toBe(html)
    expect(inRemark(folder, '(include: .parts/a.md)', {root: ['.', '.parts']})).toBe(html)

    expect(folder.kaku(flags, '(include: .parts/.env code:)').status).toBe(1)
    expect(() => inRemark(folder, '(include: ../.env code:)', {}, '.parts/c.md')).toThrow('a dot')
  })
})

test.each([
  ['with', {'package.json': '{}'}],
  ['without', {}]
])('a folder build follows only links to pages of the project, %s a package.json', (_, more) => {
  const outside = scratch({'a.md': 'secret'})
  const folder = scratch({
    ...files,
    ...more,
    'README.md': 'a',
    'keys.json': 'secret',
    'in/a.md': 'a',
    'second/a.md': 'a'
  })
  const refused = {
    'env.md': '../.env',
    far: outside.path(),
    'far.md': outside.path('a.md'),
    hidden: '../.parts',
    'keys.md': '../keys.json'
  }

  for (const [name, target] of Object.entries({
    ...refused,
    'readme.md': '../README.md',
    second: '../second'
  }))
    symlinkSync(target, folder.path(`in/${name}`))

  for (const [command, output] of [
    [[], 'html'],
    [['convert', '--to', 'text'], 'txt']
  ]) {
    const {status, stderr} = folder.kaku([...command, 'in', '-o', output])

    expect([status, stderr.match(/(?<=in\/)\S+(?=: is a link)/g)]).toEqual([
      1,
      Object.keys(refused)
    ])
    expect(readdirSync(folder.path(output), {recursive: true}).sort()).toEqual([
      `a.${output}`,
      `readme.${output}`,
      'second',
      `second/a.${output}`
    ])
  }

  expect(folder.kaku(['in/a.md', 'in/env.md', '-o', 'named']).status).toBe(1)
  expect(readdirSync(folder.path('named'))).toEqual(['a.html'])
  expect(folder.kaku(['format', '--write', 'in']).status).toBe(0)
  expect([outside.read('a.md'), folder.read('.env')]).toEqual(['secret', 'secret'])
})
