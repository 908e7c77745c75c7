import remarkKakuLite from 'remark-kaku/lite'
import {expect, test} from 'vitest'
import {bundleSize} from '../../../test/bench/size.js'
import {cases} from '../../../test/support/cases.js'
import {parse, pipeline} from '../../../test/support/paths.js'

test('reads as the whole plugin does', () => {
  for (const {input, options} of cases) {
    expect(pipeline([[remarkKakuLite, options]]).parse(input)).toEqual(parse(input, options))
  }
})

test('adds at most 28 kB to a bundle', () => {
  expect(bundleSize('remark', 'remark-kaku/lite') - bundleSize('remark')).toBeLessThanOrEqual(
    28_000
  )
})
