// Each check runs in the tests of the package whose promise it is, and found.test.js runs the others.
import {expect, test} from 'vitest'
import {checks as allChecks} from './check.js'
import {documentFor} from './documents.js'
import {finds} from './finds.js'
import {optionsOf} from './generate.js'

const owners = {
  'kaku-language': /^cheapTest|^noWordIsLost/,
  'micromark-extension-kaku': /^gfmAgrees$|^markdownItAgrees|^pathsAgree/,
  'mdast-util-kaku': /^browserReadsTheTree|^positionsAreExact|^survivesWriting/,
  'remark-kaku': /^markdownItWarnsAlike/
}

/** Test the checks of a package on the fuzzer's finds, and on seeded documents. With no package: the other checks, on the finds. */
export function testChecksOf(owner) {
  const checks = Object.entries(allChecks).filter(
    ([name]) => Object.keys(owners).find((key) => owners[key].test(name)) === owner
  )

  test.each(finds)('$title', ({source, options}) => {
    for (const [name, check] of checks) expect(() => check(source, options), name).not.toThrow()
  })

  test.each(owner ? checks : [])('%s, on documents from the grammar', (name, check) => {
    for (let seed = 0; seed < 40; seed++) {
      const options = {...optionsOf(seed), dialect: seed % 4 < 2 ? 'mixed' : 'kaku'}
      expect(() => check(documentFor(name, seed), options), `seed ${seed}`).not.toThrow()
    }
  })
}
