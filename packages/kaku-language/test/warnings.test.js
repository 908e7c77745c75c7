// The rules, with remark as their host.
import {describe, expect, test} from 'vitest'
import {
  mistakes,
  nearTypos,
  onlySuggested,
  prose,
  proseInOtherScripts,
  slipsInOtherScripts,
  typos
} from '../../../test/examples/mistakes.js'
import {warnings} from '../../../test/support/paths.js'

/** One fix can uncover the next, as in `（image：a.png alt：A）`. */
function withFixes(source, options, rounds = 3) {
  const [{place, expected, suggestion} = {}] = warnings(source, options)
  const change = onlySuggested.has(source) ? suggestion : expected?.[0]
  if (change === undefined || rounds === 0) return source

  // Offsets start after a byte-order mark.
  const [start, end] = [place.start, place.end].map(
    ({offset}) => offset + Number(source[0] === '\ufeff')
  )
  return withFixes(source.slice(0, start) + change + source.slice(end), options, rounds - 1)
}

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  function expectWarning(source, ruleId, fixed = source, more = {}) {
    const found = warnings(source, {dialect, ...more})

    expect(found).toMatchObject([{ruleId}])

    expect(withFixes(source, {dialect, ...more})).toBe(fixed)
    return found[0].reason
  }

  test.each([...mistakes, ...slipsInOtherScripts].map((row) => [row]))('%j', (row) => {
    expectWarning(...row)
  })

  test.each(typos)('%j says what to do', (source, ruleId, reason, fixed) => {
    expect(expectWarning(source, ruleId, fixed)).toMatch(reason)
  })

  test.each([...prose, ...nearTypos, ...proseInOtherScripts])('%j is silent', (source) => {
    expect(warnings(source, {dialect})).toEqual([])
  })
})

test.each(mistakes.map((row) => [row]))(
  'both dialects say the same of %j',
  ([source, , , more]) => {
    const [mixed, kaku] = ['mixed', 'kaku'].map((dialect) => warnings(source, {dialect, ...more}))
    expect(mixed.map(({reason}) => reason)).toEqual(kaku.map(({reason}) => reason))
  }
)

test('text that is near a custom tag does not run into its `element`', () => {
  const tags = {chart: {value: 'address', keys: {title: 'string'}, element: () => JSON.parse('')}}
  expect(warnings('a (chart a.json title: A)', {dialect: 'mixed', tags})).toEqual([])
})

test('a footnote in a link is reported, but not one in code', () => {
  expect(warnings('(quote: Hi source: `[^c]` Book[^d] link: /b)')).toMatchObject([
    {ruleId: 'footnote-in-link', column: 31}
  ])
})

test('`ignoreWarnings` takes the rules that there are, with those of required keys', () => {
  const tags = {a: {value: 'string', keys: {b: {kind: 'string', required: true}}, element: 'i'}}

  expect(warnings('(a: c)', {tags, ignoreWarnings: ['missing-b']})).toEqual([])
  expect(() => warnings('', {ignoreWarnings: ['missing-b']})).toThrow(
    '`missing-b`, expected one of'
  )
})

test.each([
  ['[image: a.png alt: A](/b)', []],
  ['[image: a.png alt: A] (b)', ['mistyped-opener']],
  ['(image cat alt: A)', []],
  ['(imgae: cat alt: A)', ['mistyped-tag']]
])('the further an opener is from right, the more it must show: %j', (source, ruleIds) => {
  expect(warnings(source).map(({ruleId}) => ruleId)).toEqual(ruleIds)
})

test('a broken link of Markdown is no mistyped tag', () => {
  expect(warnings('[image: a.png alt: A](/b c)')).toEqual([])
})
