import {formatWarnings} from 'kaku-language'
import {expect, test} from 'vitest'
import {scratch} from '../../../test/support/scratch.js'

const matter = '---\na: b\n---\n'

test.each([
  ['the front matter', '\n\nc', 6, 3],
  ['the front matter and blank lines', 'c', 6, 1],
  ['nothing', `${matter}\n\nc`, 6, 6]
])('the line is that of the file, where the host has cut off %s', (_, text, inFile, line) => {
  const path = scratch({'a.md': `${matter}\n\nc`}).path('a.md')

  expect(formatWarnings([{ruleId: 'a', reason: 'B', line, column: 1}], {text, path})).toEqual([
    `${path}:${inFile}:1 B (a)`
  ])
})
