// Keys of the kinds `boolean` and `number`, expressions as values, and the reasons about own long forms.
import {describe, expect, test} from 'vitest'
import {expressions, grid, options, page, tags, values} from '../../../test/examples/components.js'
import {normalize} from '../../../test/support/html.js'
import {expectHtml, warnings} from '../../../test/support/paths.js'

describe('booleans and numbers', () => {
  test.each([
    ['(plain: a stagger: false columns: 0)', '{stagger:false,columns:0}', 'a'],
    ['(plain: a stagger: true columns: -1.5)', '{stagger:true,columns:-1.5}', 'a'],
    ['(plain: Greek columns: a history)', '{columns:2}', 'Greek columns: a history'],
    ['(plain: They stagger: true to form)', '{columns:2}', 'They stagger: true to form']
  ])('`element` gets those of %s', (source, title, text) => {
    expectHtml(source, `<div title="${title}">${text}</div>`, options)
    expect(warnings(source, options)).toEqual([])
  })

  test.each([
    '(plain: a sync: b stagger: maybe)',
    '(plain: a sync: b columns: two)',
    '(plain: a stagger: yes)',
    '(plain: a columns: 2px)',
    '(plain: stagger: maybe\na\n)',
    '(plain: stagger: maybe\na\n\nb\n)'
  ])('%j gets `invalid-value`', (source) => {
    expect(warnings(source, options)).toMatchObject([{ruleId: 'invalid-value'}])
  })

  test.each([
    [{kind: 'number', default: '1'}, '`default`'],
    [{kind: 'boolean', oneOf: ['true']}, '`oneOf`'],
    [{kind: 'string', oneOf: []}, '`oneOf`'],
    [{kind: 'string', prop: 'a b'}, '`prop`'],
    [{kind: 'string', prop: 'other'}, '`prop`']
  ])('%j is refused', (key, cause) => {
    expect(() =>
      warnings('', {tags: {a: {value: 'markup', keys: {key, other: 'string'}, element: 'b'}}})
    ).toThrow(cause)
  })
})

test.each(expressions)('the expression of %s passes through `element`', (source, html) => {
  expect(page(values + source)).toBe(normalize(html))
})

test.each(['(icon: {t})', '(tip: a open: {true})'])('%s cannot take an expression', (source) => {
  expect(() => page(values + source)).toThrow('unusable-expression')
})

test.each([
  ['(grid: syncKey: os\nA\n\nB\n)', /`syncKey:` is not a key of `grid`.*did you mean `sync:`/],
  ['(grid:\n```\na\n)', /close the code fence in it/],
  ['(grid:\n```\na\n```', /end it with a line that is only/],
  ['(grid:\n(cell:\nA\n(cell:\nB\n)\n)', /is in `cell`.*too few/]
])('the warning for %j names its cause', (source, reason) => {
  const cell = {...grid, component: 'Show', parent: 'grid'}
  const found = warnings(source, {...options, tags: {...tags, cell}})

  expect(found.map((message) => message.reason)).toContainEqual(expect.stringMatching(reason))
})
