import {expect, test} from 'vitest'
import {scratch} from '../../../../test/support/scratch.js'

test('1 MB of unclosed long forms gives a page', () => {
  const folder = scratch({'a.kaku': `${'(details:\n'.repeat(100_000)}last`})
  const {status, stdout, stderr} = folder.kaku(['a.kaku'], '', ['--max-old-space-size=1024'])

  expect([status, stdout.includes('last')]).toEqual([0, true])
  expect(stderr).toMatch(/unclosed-long-form.*and \d+ more warnings/s)
})

test('4.9 MB of links in one paragraph fit in half a gigabyte', () => {
  const folder = scratch({'a.kaku': '(link: /a text: b) '.repeat(270_000)})

  expect(folder.kaku(['a.kaku', '-o', 'a.html'], '', ['--max-old-space-size=512']).status).toBe(0)
  expect(folder.read('a.html').split('</a>')).toHaveLength(270_001)
})

test('a file that fills the memory is refused, and the others are done', () => {
  const folder = scratch({'in/a.kaku': '+ a\n'.repeat(500_000), 'in/b.kaku': 'b'})
  const {status, stderr} = folder.kaku(['in', '-o', 'out'], '', ['--max-old-space-size=100'])

  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^kaku: in\/a.kaku: needs too much memory/)
  ])
  expect(folder.read('out/b.html')).toBe('<p>b</p>\n')
})

test('a stack that does give out is a refusal too', () => {
  const source = `< ${'_a *a '.repeat(700)}b${' a* a_'.repeat(700)} >`
  const folder = scratch({'a.kaku': source})

  expect(folder.kaku(['convert', '--to', 'markdown', 'a.kaku'], '', ['--stack-size=200'])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^kaku: a.kaku: nested too deep.*\n$/)
  })
})
