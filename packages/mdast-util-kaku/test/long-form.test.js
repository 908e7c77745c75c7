import {describe, expect, test} from 'vitest'
import {parse, paths, write} from '../../../test/support/paths.js'

describe.each(['mixed', 'kaku'])('%s', (dialect) => {
  test('an entry that ends in a lone parenthesis does not close its long form', () => {
    const source = '(details: summary: S\n? a : (b\n\\)\n\nc\n)\n'
    expect(paths.remarkKaku(write(parse(source, {dialect}), {dialect}), {dialect})).toBe(
      paths.remarkKaku(source, {dialect})
    )
  })

  test('code in a long form is written on one line, where it could be read as a key', () => {
    expect(
      write(parse('(quote:\n(link: /a text: `a\nauthor: b`)\n)', {dialect}), {dialect})
    ).toContain('`a author: b`')
  })
})
