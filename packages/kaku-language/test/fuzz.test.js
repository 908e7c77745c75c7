// The fuzzer's checks of this package, on what it has found and on seeded documents.
import {expect, test} from 'vitest'
import {documentFor} from '../../../test/fuzz/documents.js'
import {checksOf, finds} from '../../../test/fuzz/finds.js'
import {optionsOf} from '../../../test/fuzz/generate.js'

const checks = checksOf('kaku-language')

test.each(finds)('$title', ({source, options}) => {
  for (const [name, check] of checks) expect(() => check(source, options), name).not.toThrow()
})

test.each(checks)('%s, on documents from the grammar', (name, check) => {
  for (let seed = 0; seed < 40; seed++) {
    const options = {...optionsOf(seed), dialect: seed % 4 < 2 ? 'mixed' : 'kaku'}
    expect(() => check(documentFor(name, seed), options), `seed ${seed}`).not.toThrow()
  }
})
