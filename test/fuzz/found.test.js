import {format} from 'kaku-markup'
import {expect, test} from 'vitest'
import {testChecksOf} from './owners.js'

testChecksOf()

test('an edit that harms a later block does not keep the others from being made', () => {
  const blocks = '| a |\n| - |\n1) \n   b\n1) c\n\n{\n'
  expect(format(`a\n\n\n${blocks}\n`)).toBe(`a\n\n${blocks}`)
})
