// Documents on which the fuzzer once found a fault.
import {format} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {checks} from './check.js'

describe.each(['mixed', 'kaku'])('%s', (dialect) => {
  test.each([
    '[ ] (details:~\n(quote:9\nlink:))',
    '? 3: *<\n(image:6\nfigcaption:9)*',
    '+ )[(details: summary:)]()',
    '[ ] 2\n< (quote:\n) >',
    '+ ? 6: 0\n  (details:i',
    '(details:3\n< () >)',
    '(details:\n(image:\n```)',
    '(quote:\n- ](\n<\np)',
    '? <ps:(q:>: w',
    '(details:\n(quote:`)\n`',
    '+ w\n  ```\n\n\n  ```\n  <\n\n  >',
    '(details: summary:\n? `\n`: w',
    '(details: summary:\nw(quote:`\n`)',
    '? `a\n(quote:\nb` : w',
    '(quote:\nauthor:<ps:)>',
    '- ? 4: 0\n  {4\n  (details:',
    '(quote:\n<w>\nlink:',
    '? a : a\n\\? a&#xA;(details:a : a',
    '(quote:\n<h>\nt\n)',
    '+ [x] )\n  {)',
    '< [<ps:)>]() >',
    '{ )\n< 0 >\n{ }',
    '- [x] 3\n  (quote:()',
    '(video:g figcaption:4)<\rt',
    '(video:g figcaption:4)<\r\nt',
    '{>\r\n8}',
    '<\r>2\r~\r>\r+',
    '[ ] 6\r(audio:w\rfigcaption:w)',
    '(image: data:im\nage/png;base64,A)',
    '+ |\na||\n  -|-',
    '[(link:7) www.]',
    '[c]:\n(quote:',
    '(details: summary:\n:)\n)(quote:)',
    'a.\t  \nb',
    'Run:\n\n    make\n\n2. Next\n3. Last',
    '(quote:t\n-',
    '(youtube:3 e:)\n=',
    '  +\n    >(audio:4\n    loop figcaption:)',
    '> (imge: a.png\n> alt: A)',
    '(details: summary:\n[c]:d)',
    '? a : (video: b figcaption: c :) d)',
    '-\n   [x] ~',
    '(quote:a author:\n<W s >)',
    '* [ ] (link:w)\n* [x] < a >',
    '(quote:(quote\nurce:))',
    '><W\n>s >',
    '(quote:\n<W s >',
    '    <\n```\n    a',
    '![www.`w`]()',
    '](http:',
    'a!!! \n\n!!! ',
    '(link:(ink:p itle:))',
    '(quote:\n:)\n\n(image:g alt: figcaption:re))',
    '(quote:\n:)\n\n# )',
    '{ (\n(youtube:3) }',
    'http://😀',
    '[ ] 2\n\n{{\\]*b*}}',
    '(quote:\nsource:(video:4 figcaption::)) link:1',
    '(quote:\nlink:4\nt',
    '(details: summary:\n:)\n) (details:)',
    '[ ] )\n\n!!! \\]',
    '\ufeff```\n```\n(details:\n```',
    '(link:5 text\t: label:)',
    '(quote:\n[c]:d:)\n`\n>)',
    '> (quote:\n> - a\n>\n> b\n> )',
    '? w: a\n-\t',
    '(quote:\n\t~~~ a)',
    '```j\u00a0',
    '|\n\t1.\n:-',
    '(quote: author:<ps:\u00a08> link:a)',
    '(quote:\n* ~~~\n )',
    '(details: summary:(\n(link::))h',
    '< :\n< b> >',
    'a\n2. |b\n-|-\n\tc',
    '> 1)\t<\n>\t  w1',
    '    <\n+ a\n     <\nw',
    '? a : b\n      a | b\n--|--',
    '? a : b\na | b\n      --|--',
    '>(details:\n>summary\t:',
    'text\n      a | b\n      --|--',
    'text\na | b\n      --|--',
    '(video:p figcaption:p\t4))'
  ])('%j passes every check', (source) => {
    expectToPass(source, {dialect})
  })
})

test.each([
  '? w:\n  [c]:d\nx',
  '- ? 3:\n    ~~~\n\n  (',
  '+ * <\n\n  (',
  'a|b\n-|-\n2. ```\u00a0',
  '-|\n-|\n-\n\n\n-',
  '    [](:\n(())',
  '{ ![  \n]()}',
  '[[]http://a(link:5\ntitle:)]',
  '3**www.*q **4***',
  '<\n<t :>',
  'http\\://e.',
  'www. ',
  '    _a_😀',
  '>a||\n>-|-\na||\n-|-'
])('%j is a listed difference', (source) => {
  expectToPass(source, {dialect: 'kaku', extras: true})
})

test.each([
  '>+\n>>? 8:\n>   w',
  '1) (quote:\n)\n   - a\n\n    b\n    c',
  '>+ 6\n>\n>? 8:\n>   w',
  '>? a: )\n    (quote:'
])('%j passes every check or is a listed difference, in mixed', (source) => {
  expectToPass(source, {dialect: 'mixed', extras: true})
})

test('an edit that harms a later block does not keep the others from being made', () => {
  const blocks = '| a |\n| - |\n1) \n   b\n1) c\n\n{\n'
  expect(format(`a\n\n\n${blocks}\n`)).toBe(`a\n\n${blocks}`)
})

test.each([
  '(note: title: (image: a.png alt: A figcaption: B))',
  '+ (vimeo: a)',
  '(vimeo: 1?w1)',
  '(vimeo: 1?a w1)',
  '- a (vimeo: 1 title: b) c'
])('%j passes every check with ready-made tags', (source) => {
  expectToPass(source, {dialect: 'kaku', enable: ['note', 'vimeo']})
})

function expectToPass(source, options) {
  for (const check of Object.values(checks)) expect(() => check(source, options)).not.toThrow()
}
