import {expect, test} from 'vitest'
import {scratch} from '../support/scratch.js'

test('a page of one line is held to the limits with what it includes, and the others are done', () => {
  const folder = scratch({
    'in/a.kaku': '(include: big.txt)',
    'in/big.txt': '_a_ '.repeat(750_000),
    'in/b.kaku': 'b'
  })

  expect(folder.kaku(['in', '-o', 'out', '--include'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^kaku: in\/a.kaku: (?:takes over 17 seconds|needs too much memory)/
    )
  })
  expect(folder.read('out/b.html')).toBe('<p>b</p>\n')
})

test('a small file that is costly moves to a child process, and is still done', () => {
  const folder = scratch({
    'a.kaku': `${'* a __b__\n\nc\n===\n\n'.repeat(6000)}`,
    'kaku.mjs': 'if (process.send) console.log("child")\nexport default {}'
  })

  expect(folder.kaku(['format', '--write', '--config', 'kaku.mjs', 'a.kaku'])).toEqual({
    status: 0,
    stdout: 'child\n',
    stderr: 'kaku: formatted a.kaku\n'
  })
  expect(folder.read('a.kaku')).toMatch(/^- a \*b\*\n\n# c\n/)
})
