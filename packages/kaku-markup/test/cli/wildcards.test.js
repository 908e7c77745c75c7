// Only Windows uses this, and test/slow/windows.test.js runs it there.
import {afterAll, expect, test} from 'vitest'
import {createFolder} from '../../../../test/support/command.js'
import {expandWildcards} from '../../dist/cli/jobs/wildcards.js'

const names = ['a.kaku', 'B.KAKU', '.c.kaku', 'akaku', '[d] (1).md', '🍵.md', 'e/f.md', 'g/h.md']
const folder = createFolder(Object.fromEntries(names.map((name) => [name, ''])))

afterAll(folder.remove)

test.each([
  ['*.kaku', ['B.KAKU', 'a.kaku']],
  ['.*', ['.c.kaku']],
  ['🍵*', ['🍵.md']],
  ['[d] (*).md', ['[d] (1).md']],
  ['*/*.md', ['e/f.md', 'g/h.md']],
  ['**/f.md', ['e/f.md']],
  ['*/', ['e/', 'g/']],
  ['e/../?.kaku', ['B.KAKU', 'a.kaku']],
  ['*.txt', ['*.txt']],
  ['gone/*', ['gone/*']],
  ['gone.kaku', ['gone.kaku']]
])('%s is %j', (pattern, expected) => {
  expect(expandWildcards(folder.path(pattern))).toEqual(expected.map(folder.path))
})
