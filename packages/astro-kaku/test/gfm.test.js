import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {tripsRemarkGfm} from '../../../test/fuzz/differences.js'
import {documentFor} from '../../../test/fuzz/documents.js'
import {skipUnusedGfm} from '../dist/satteri/gfm.js'

const [whole, quick] = [[], [skipUnusedGfm]].map((plugins) =>
  unified().use(remarkParse).use(remarkGfm).use(plugins).use(remarkKaku)
)

test('leaving out the constructs of GFM that cannot match changes no tree', () => {
  for (let seed = 1; seed <= 600; seed++) {
    const source = documentFor(seed % 10 ? 'gfmAgreesOnItsOwnSyntax' : 'gfmAgrees', seed)
    if (!tripsRemarkGfm(source)) expect(quick.parse(source), source).toEqual(whole.parse(source))
  }
})

test('a text with no sign of an email address or a table is not searched for one', () => {
  quick.parse('See (link: https://a.example text: a).')

  const [{flow, text}] = quick.data('micromarkExtensions')
  expect([flow, text['a'.charCodeAt(0)]]).toEqual([{}, undefined])
})
