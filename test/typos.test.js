// Warnings about typos and their fixes, which `check`, remark and markdown-it agree on.

import {check} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {fix} from '../packages/kaku-markup/dist/check/fix.js'
import {nearTypos, onlySuggested, typos} from './examples/mistakes.js'
import {createRandom, generate} from './fuzz/generate.js'
import {markdownIt, warnings} from './support/paths.js'

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  const options = {dialect}

  test.each(typos)('%j gets one warning', (source, ruleId, reason, fixed = source) => {
    const env = {}
    const messages = check(source, options)

    expect(messages).toMatchObject([{ruleId, reason: expect.stringMatching(reason)}])
    expect(warnings(source, options)).toMatchObject([{ruleId, expected: messages[0].expected}])
    expect(fix(source, options)).toBe(onlySuggested.has(source) ? source : fixed)

    markdownIt(options).render(source, env)
    expect(env.kakuWarnings).toMatchObject([
      {ruleId, line: messages[0].line, column: messages[0].column}
    ])
  })

  test.each(nearTypos)('%j gets none', (source) => {
    expect(check(source, options)).toEqual([])
  })

  test('fixing twice is fixing once, and touches no file without a warning', () => {
    for (let seed = 0; seed < 60; seed++) {
      const source = generate(createRandom(seed))
        .replace('text:', 'txt:')
        .replace('(image:', '(imge:')
      const fixed = fix(source, options)

      expect(fix(fixed, options)).toBe(fixed)
      if (check(source, options).length === 0) expect(fixed).toBe(source)
    }
  })
})

test('a fix stays out of a formula', () => {
  expect(fix('$(imgae: a.png alt: A)$', {})).toBe('$(imgae: a.png alt: A)$')
})

test('a tag is not renamed to one that would warn', () => {
  const source = 'See (vidoe: https://twitch.tv/a width: 400)'

  expect(check(source, {extras: true})).toMatchObject([{ruleId: 'mistyped-tag'}])
  expect(fix(source, {extras: true})).toBe(source)
  expect(fix('(vidoe: a.mp4 width: 400)', {extras: true})).toBe('(video: a.mp4 width: 400)')
})
