import {check, format, render} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {ambiguous, readings, spellings, unambiguous} from './examples/spellings.js'
import {createRandom} from './fuzz/generate.js'
import {withSpellings} from './fuzz/spellings.js'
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

test.each(['mixed', 'kaku'])(
  'in %s, any spellings of any right tag give the clean one',
  (dialect) => {
    const options = {dialect}

    for (let seed = 1; seed <= Number(process.env.RUNS ?? 200); seed++) {
      const {clean, typed} = withSpellings(createRandom(seed))

      expectHtml(typed, paths.remarkKaku(clean, options), options)
      expect(check(typed, options), typed).toEqual([])
      expect(format(typed, options), typed).toBe(format(clean, options))
    }
  }
)

test("a value that fits a site's own key keeps its letter case", () => {
  const tags = {link: {keys: {lang: {kind: 'string', fits: (value) => value.length < 6}}}}

  expectHtml('(link: /a text: A lang: pt-BR)', '<p><a href="/a" lang="pt-BR">A</a></p>', {tags})
})
