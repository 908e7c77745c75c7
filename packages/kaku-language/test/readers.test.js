import {
  openLongForm,
  outline,
  readAside,
  readBodyLine,
  readEntry,
  readTag,
  resolveSettings,
  safeAddress
} from 'kaku-language'
import {expect, test} from 'vitest'

const settings = resolveSettings({dialect: 'kaku'})
const text = (source) => outline(source, settings)
const place = {depth: 0, inLink: false, startsLine: true}
const parts = (source, {pieces}) =>
  pieces.map(({type, start, end}) => `${type} ${source.slice(start, end)}`)

test('a tag is pieces, values and an element', () => {
  const source = '(video: a&amp;\\).mp4 g figcaption: _b_)'
  const reading = readTag(text(source), 0, place)

  expect(parts(source, reading).join()).toBe(
    'opener (,name video:,address a&amp;\\).mp4,flag g,key figcaption:,markup _b_,marker )'
  )
  expect(reading.syntax).toMatchObject({value: 'a&).mp4', attributes: {autoplay: true}})
  expect(reading.description).toMatchObject({block: true, root: {tagName: 'figure'}})
})

test.each([
  [readTag, '(link: a', {}, 'unclosed'],
  [readTag, '(link:)', {}, 'empty'],
  [readTag, '(link: a)', {inLink: true}, 'nestedLink'],
  [readTag, '(link: a)', {depth: 32}, 'tooDeep'],
  [readAside, '< a >', {depth: 32}, 'tooDeep']
])('what stays text says why: %#', (read, source, more, fault) => {
  expect(read(text(source), 0, {...place, ...more})).toMatchObject({fault, pieces: []})
})

test('a long form, line by line', () => {
  const form = openLongForm(text('(quote: source: a'), 0)

  expect(readBodyLine(form, ')', false)).toEqual({bodyEnd: 1, pieces: [], closes: false})
  expect(form.fault).toBe('unclosed')
  expect(readBodyLine(form, text('b author: c)'), false)).toMatchObject({bodyEnd: 1, closes: true})
  expect([form.fault, form.syntax.slots]).toEqual([undefined, ['source', undefined, 'author']])
})

test('an entry', () => {
  expect(readEntry(text('? a: b : c'))).toEqual({
    markerEnd: 1,
    termStart: 2,
    termEnd: 6,
    colon: 7,
    textStart: 9
  })
})

test.each([
  ['a b/é[1]%20%', 'a%20b/%C3%A9%5B1%5D%20%25'],
  ['\ud800😀', '%EF%BF%BD%F0%9F%98%80'],
  ['java\tscript:a', '']
])('the address %j', (address, encoded) => {
  expect(safeAddress(address, settings)).toBe(encoded)
})

test.each([
  '{a /* } */ ) }',
  '{"}" + f(a)) }',
  "{`}` + '}' ) }",
  '{{a} ) }',
  '<A b={")"} />',
  '<A>) <A>)</A> )</A>',
  '<A><A />)</A>'
])('in MDX, %s hides its `)`', (code) => {
  const source = `(quote: ${code} author: A)`
  expect(readTag(outline(source, settings, {mdx: true}), 0, place).end).toBe(source.length)
})
