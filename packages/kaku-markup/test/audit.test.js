import {render} from 'kaku-markup'
import {expect, test} from 'vitest'
import {spellings} from '../../../test/examples/spellings.js'
import {normalize} from '../../../test/support/html.js'
import {pipeline} from '../../../test/support/paths.js'
import {scratch} from '../../../test/support/scratch.js'

const placesIn = (folder, name) =>
  folder.kaku(['audit', name]).stdout.replaceAll(`${name}:`, '').trim().split('\n')

test.each([
  ['(note: A.)', ['1:1 note']],
  ['a (kbd: Tab) (abbr: b title: c)', ['1:3 kbd', '1:14 abbr']],
  ['(video: a.mp4 loop)', ['1:1 video']],
  ['? Tea : one\n? : two', ['1:1 definitionList', '2:1 definitionList']],
  ['(details: summary: A\n    b\n\n    c\n)', ['1:1 details', '2:5 indent']],
  ['<\na\n\n\t- b\n>', ['1:1 aside', '4:2 indent']],
  ['> (quote:\n>     # a\n> )', ['1:3 quote', '2:7 indent']],
  ['(quote:\n  a\n    \n      \n  - b\n\n      c\n)', ['1:1 quote']]
])('`audit` names each place of %j, and `--fix` keeps the page', (source, places) => {
  const folder = scratch({'a.md': source})

  expect(placesIn(folder, 'a.md')).toEqual(places)
  expect(folder.kaku(['audit', '--fix', 'a.md']).status).toBe(0)
  expect(render(folder.read('a.md'), {dialect: 'mixed'})).toContain(
    source.match(/\w+:|\?|(?<=<\n)a/)[0]
  )
  expect(placesIn(folder, 'a.md')).toEqual([''])
})

test.each([
  'Careful (note: hot) please',
  '(Note: A.)',
  'Ask (email: a@b.example).',
  '~~a~~ ~b~',
  '| a |\n| - |',
  '    code'
])('%j is no finding, and stays', (source) => {
  const folder = scratch({'a.md': source})

  expect(folder.kaku(['audit', '--fix', 'a.md'])).toMatchObject({status: 0, stdout: '', stderr: ''})
  expect(folder.kaku(['check', 'a.md']).status).toBe(0)
  expect(folder.read('a.md')).toBe(source)
})

test('in MDX, indentation never made code', () => {
  expect(placesIn(scratch({'a.mdx': '(quote:\n    a\n)'}), 'a.mdx')).toEqual(['1:1 quote'])
})

test.each(spellings)('`--fix` makes Markdown of %j', (typed) => {
  const folder = scratch({'a.md': typed})
  const plain = normalize(String(pipeline().processSync(typed)))

  expect(folder.kaku(['audit', '--fix', '--no-gfm', 'a.md']).status).toBe(0)
  expect(
    normalize(render(folder.read('a.md'), {dialect: 'mixed', gfm: false, allowDangerousHtml: true}))
  ).toBe(plain)
})
