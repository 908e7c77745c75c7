import {convert, render} from 'kaku-markup'
import {expect, test} from 'vitest'
import {converted} from './support/converted.js'

test('to Kaku', () => {
  expect(
    converted(
      '*a* **b** [c](/c "C") <https://d.example> ![](e.png) ![f](f.png "F") [](/g)\n\n1. h\n\n{i}\n\n    j\n',
      {to: 'kaku'}
    )
  ).toEqual([
    '_a_ *b* (link: /c text: c title: C) (link: https://d.example) (image: e.png alt:) ![f](f.png "F") [](/g)\n\n+ h\n\n\\{i}\n\n```\nj\n```\n'
  ])
})

test('to Markdown', () => {
  expect(
    converted('*a* ~b~ (link: /c text: c)\n\n+ d\n\n(details: summary: E\n_f_\n)\n', {
      to: 'markdown'
    })
  ).toEqual(['**a** ~~b~~ [c](/c)\n\n1. d\n\n<details><summary>E</summary>\n\n_f_\n\n</details>\n'])
})

test('a table keeps its pipes and padding', () => {
  expect(convert('|a|*b*|\n|-|:---:|\n|| [c](/d) |', {to: 'kaku'})).toBe(
    '|a|_b_|\n|-|:---:|\n|| (link: /d text: c) |'
  )
})

test('letters stay letters, and the place that has no spelling is reported', () => {
  expect(converted('a\n\n甲*乙*丙', {to: 'kaku'})).toEqual([
    'a\n\n甲*乙*丙',
    '3:2 lossy-conversion'
  ])
})

test('a link that a tag cannot say stays Markdown', () => {
  expect(converted('[a ](/b)c', {to: 'kaku'})).toEqual(['[a ](/b)c'])
})

test('an escape in an alt makes no formula, which would keep the text before it as it is', () => {
  expect(converted('a \\[\n\n~b~ (image: c.png alt: d])', {to: 'markdown'})[0]).toContain('~~b~~')
})

test('an unsafe address is not left out silently', () => {
  expect(converted('(link: javascript:a text: b)', {to: 'markdown'})).toEqual([
    '<a href="">b</a>',
    '1:1 lossy-conversion'
  ])
})

test('a list that becomes HTML keeps the line endings between its words', () => {
  expect(convert('- < a >\nb\n- c(details: ~d~\ne)', {to: 'markdown'})).toContain('<del>d</del>\ne')
})

test('a subscript keeps its tildes', () => {
  expect(converted('H~2~O', {to: 'kaku'})).toEqual(['H~2~O'])
})

test('a tight list stays tight', () => {
  const source = '> 1. a\n> 2. b\n>   - c'
  expect(render(convert(source, {to: 'kaku'}))).toBe(render(source, {dialect: 'mixed'}))
})

test.each([
  ['- [x] Tea', 'kaku', '- [x] Tea'],
  ['- [x] Tea', 'markdown', '- [x] Tea'],
  ['+ a\n  ```\n  b\n  ```\n+ c', 'markdown', '1. a\n   ```\n   b\n   ```\n2. c'],
  ['1. a\n   ```\n   b\n   ```\n2. c', 'kaku', '+ a\n  ```\n  b\n  ```\n+ c'],
  ['a[^b]\n\n[^b]: c\n\n    *d*', 'kaku', 'a[^b]\n\n[^b]: c\n\n    _d_'],
  ['a[^b]\n\n[^b]: c\n\n    *d*', 'markdown', 'a[^b]\n\n[^b]: c\n\n    **d**']
])('%j keeps its HTML in %s, and gets no warning', (source, to, text) => {
  expect(converted(source, {to})).toEqual([text])
})

test.each([
  ['(link: <https://a.example>)', '<https://a.example>'],
  ['(link: mailto:<a@b.example> text: A)', '[A](mailto:a@b.example)'],
  ['(link: <a\\(b> text: A)', '[A](<a(b>)'],
  ['(link: < a\\>b &amp;amp; > text: A)', '[A](<a\\>b \\&amp;>)']
])('the address in the brackets of %j is kept', (source, text) => {
  expect(converted(source, {to: 'markdown'})).toEqual([text])
})

test('without GFM, strikethrough becomes HTML', () => {
  expect(converted('~a~', {to: 'markdown', gfm: false})).toEqual(['<del>a</del>'])
})

test.each([
  ['Run:\n\n    make\n\n2. Next\n3. Last', 'Run:\n\n```\nmake\n```\n\n2. Next\n3. Last'],
  ['- a\n\n      b\n\n  2. c\n', '- a\n\n  ```\n  b\n  ```\n\n  2. c\n'],
  ['    a\n> 2. b\n', '```\na\n```\n> 2. b\n']
])('to Kaku, %j keeps its code and the list under it', (source, text) => {
  expect(converted(source, {to: 'kaku'})).toEqual([text])
  expect(render(text)).toBe(render(source, {dialect: 'mixed'}))
})

test.each(['mixed', 'kaku'])('in %s, a definition that a tab indents is converted', (dialect) => {
  const blocks = ['b\nc', '- d\n\t- e', '```\nf\n\tg\n```']
  const source = `? A :\n${blocks.join('\n\n').replace(/^(?=.)/gm, '\t')}\n`

  expect(converted(source, {to: 'markdown', dialect, extras: true})).toEqual([
    `<dl><dt>A</dt>\n<dd>\n\n${blocks.join('\n\n')}\n\n</dd></dl>\n`
  ])
})

test.each(['mixed', 'kaku'])(
  'in %s, a range between digits is no strikethrough, with GFM too',
  (dialect) => {
    const source = '+ 2~4 or 6~9'

    for (const options of [{dialect}, {dialect, remarkPlugins: [() => undefined]}])
      expect(render(source, options)).toContain('2~4 or 6~9')

    expect(convert(source, {dialect, to: 'text'})).toBe('2~4 or 6~9')
    expect(converted(source, {dialect, to: 'markdown'})).toEqual(['1. 2\\~4 or 6~9'])
  }
)
