// Each of the fuzzer's checks, on new documents. The quick tests run them on those that it has found.
import fc from 'fast-check'
import {describe, test} from 'vitest'
import {checks} from '../fuzz/check.js'
import {documentFor} from '../fuzz/documents.js'
import {optionsOf} from '../fuzz/generate.js'

const runs = {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 25)}

describe.each(['mixed', 'kaku'])('%s', (dialect) => {
  test.each(Object.keys(checks))('%s, on documents from the grammar', (name) => {
    const documents = fc.nat().map((seed) => documentFor(name, seed))
    fc.assert(
      fc.property(
        documents,
        fc.nat(),
        (source, seed) => void checks[name](source, {...optionsOf(seed), dialect})
      ),
      runs
    )
  })
})
