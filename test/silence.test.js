// A writer's mistake gets one warning in every host, and prose gets none.

import {check, render} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {fix} from '../packages/kaku-markup/dist/check/fix.js'
import {mistakes, onlySuggested, prose} from './examples/mistakes.js'
import {createRandom} from './fuzz/generate.js'
import {ownTags, withTypo} from './fuzz/typos.js'
import {createHosts, everywhere} from './support/hosts.js'
import {normalize} from './support/html.js'

const inHosts = createHosts()

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  test.each(mistakes.map((row) => [row]))('%j', async ([source, ruleId, fixed = source, more]) => {
    const options = {dialect, ...more}
    const found = await inHosts(source, options)

    expect(found.remark).toEqual([expect.stringMatching(` ${ruleId}$`)])
    expect(found).toEqual(everywhere(found.remark))
    expect(fix(source, options)).toBe(onlySuggested.has(source) ? source : fixed)
  })

  test.each(prose)('%j is silent', async (source) => {
    expect(await inHosts(source, {dialect})).toEqual(everywhere([]))
  })

  test('one typo in a right tag changes nothing, or gets a warning whose fix is right', () => {
    const options = {dialect, tags: ownTags}
    const htmlOf = (source) => normalize(render(source, options))

    for (let seed = 0; seed < Number(process.env.RUNS ?? 300); seed++) {
      const {kind, right, wrong} = withTypo(createRandom(seed))
      const found = check(wrong, options)

      expect(check(right, options), right).toEqual([])
      // After words of prose, `Source:` is a word too.
      if (found.length === 0 && kind !== 'key: capital')
        expect(htmlOf(wrong), wrong).toBe(htmlOf(right))
      if (found.some(({expected}) => expected))
        expect(htmlOf(fix(wrong, options)), wrong).toBe(htmlOf(right))
    }
  })
})

test.each([
  '(image: a.png credit: NASA)',
  '(link: https://a.example for more)',
  '(Quote: Hi Source: B)'
])('%j is prose in mixed', async (source) => {
  expect(await inHosts(source, {dialect: 'mixed'})).toEqual(everywhere([]))
})
