// Warnings are found when `env.kakuWarnings` is first read, and are the same as those found at once.
import MarkdownIt from 'markdown-it'
import markdownItKaku from 'markdown-it-kaku'
import {expect, test} from 'vitest'
import {documentFor} from '../../../test/fuzz/documents.js'

/** A parser that counts how often a warning has been looked for, and how often `labels` is asked. */
function counting(more) {
  const counts = {checked: 0, labels: 0}
  const value = {kind: 'string', validate: () => `wrong ${++counts.checked}`}
  const labels = () => void counts.labels++
  const md = new MarkdownIt().use(markdownItKaku, {
    tags: {pin: {value, element: 'b'}},
    labels,
    ...more
  })
  return {md, counts}
}

test('none is looked for until the first read, and none twice', () => {
  const {md, counts} = counting()
  const env = {}

  md.render('(pin: a)', env)
  expect(counts).toEqual({checked: 0, labels: 1})
  expect({...env}.kakuWarnings).toMatchObject([{ruleId: 'invalid-value'}])
  expect(env.kakuWarnings).toBe(env.kakuWarnings)
  expect(env.kakuWarnings).toHaveLength(1)
  expect(counts).toEqual({checked: 1, labels: 1})
})

test('a list that the site gives, and the `warnings` option, get them at once', () => {
  const kakuWarnings = []

  counting().md.render('(pin: a)', {kakuWarnings})
  expect(kakuWarnings).toHaveLength(1)
  expect(() => counting({warnings: 'error'}).md.render('(pin: a)')).toThrow('invalid-value')
})

test('a title that is read later adds to the page, and the next page starts anew', () => {
  const {md} = counting()
  const env = {}

  md.render('(pin: a)', env)
  md.renderInline('(image: a.png)', env)
  expect(env.kakuWarnings.map(({ruleId}) => ruleId)).toEqual(['invalid-value', 'missing-alt'])
  md.render('(pin: a)', env)
  md.render('a', env)
  expect(env.kakuWarnings).toEqual([])
  env.kakuWarnings = false
  md.render('(pin: a)', env)
  expect(env.kakuWarnings).toBe(false)
})

test('reading them later gives what finding them at once does, and leaves `env` as it was', () => {
  const md = new MarkdownIt({html: true}).use(markdownItKaku)

  for (let seed = 0; seed < 300; seed++) {
    const source = documentFor(seed % 2 ? 'Slips' : 'Typos', seed)
    const [later, atOnce] = [{}, {kakuWarnings: []}]

    expect(md.render(source, later)).toBe(md.render(source, atOnce))
    expect(JSON.parse(JSON.stringify(later)), source).toEqual(atOnce)
  }
})
