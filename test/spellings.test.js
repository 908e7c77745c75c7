import {check, render} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {ambiguous, readings, spellings, unambiguous} from './examples/spellings.js'
import {normalize} from './support/html.js'
import {expectHtml, markdownIt, paths, warnings} from './support/paths.js'

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  const options = {dialect}

  /** The `ruleId`s that remark, markdown-it and `check` find. */
  function ruleIdsOf(source) {
    const env = {}

    markdownIt(options).render(source, env)
    return [warnings(source, options), env.kakuWarnings, check(source, options)].map((found) =>
      found.map(({ruleId}) => ruleId)
    )
  }

  test.each([...spellings, ...readings])('%j is %j', (typed, clean) => {
    const html = paths.remarkKaku(clean, options)

    expectHtml(typed, html, options)
    expect(normalize(render(typed, {dialect, gfm: false}))).toBe(normalize(html))
    expect(ruleIdsOf(typed)).toEqual([[], [], []])
  })

  test.each(ambiguous)('%j gets a warning', (source, ruleId) => {
    expect(ruleIdsOf(source)).toEqual([[ruleId], [ruleId], [ruleId]])
  })

  test.each(unambiguous)('%j gets none', (source) => {
    expect(ruleIdsOf(source)).toEqual([[], [], []])
  })
})
