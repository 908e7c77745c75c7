import {remark} from 'remark'
import remarkKaku, {h} from 'remark-kaku'
import remarkRetext from 'remark-retext'
import retextEnglish from 'retext-english'
import retextRepeatedWords from 'retext-repeated-words'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {createRandom, generate} from '../fuzz/generate.js'

const tags = {
  photo: {
    value: 'address',
    keys: {note: 'markup'},
    element: (src, {note}) => h('figure', {}, note, h('img', {src}))
  }
}
const processor = remark()
  .use(remarkKaku, {dialect: 'kaku', tags})
  .use(remarkRetext, unified().use(retextEnglish).use(retextRepeatedWords))
const messagesOf = async (source) =>
  (await processor.process(source)).messages.map(
    ({line, column, source}) => `${line}:${column} ${source}`
  )

test.each([
  ['(image: a.png alt: A figcaption: b\nthe the c)', '2:1'],
  ['(quote: author: A\nthe the b\n)', '2:1'],
  ['(quote: author: The the A\nb\n)', '1:17'],
  ['(quote: a source: b\nauthor: the the c link: /d)', '2:9'],
  ['(details:\nthe the a\nsummary: b\n)', '2:1'],
  ['(photo: a.png note: b\nthe the c)', '2:1']
])('remark-retext warns in place in %j', async (source, place) => {
  expect(await messagesOf(source)).toEqual([`${place} retext-repeated-words`])
})

test('a typo is still found in a caption that has no position', async () => {
  expect(await messagesOf('(image: a.png alt: A figcaption: b\n(lnik: /c text: d))')).toEqual([
    '2:2 kaku'
  ])
})

test('remark-retext reads generated documents', async () => {
  for (let seed = 0; seed < 200; seed++)
    await expect(messagesOf(generate(createRandom(seed))), `seed ${seed}`).resolves.toBeDefined()
})
