import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {parse, paths, write} from './support/paths.js'
import {syntaxSoup} from './support/trees.js'

const runs = {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150)}

describe.each(['mixed', 'kaku'])('%s', (dialect) => {
  const options = {dialect, labels: {aside: ''}}

  test('no input throws', () => {
    fc.assert(
      fc.property(fc.oneof(syntaxSoup, fc.string({unit: 'binary'})), (source) => {
        for (const path of Object.values(paths)) expect(path(source, options)).toBeTypeOf('string')
        expect(write(parse(source, options), options)).toBeTypeOf('string')
      }),
      runs
    )
  })
})
