import {expect, test} from 'vitest'
import {scratch} from '../../../../test/support/scratch.js'

test.each([
  ['a.md', '+ a\n+ b\n', '- a\n- b\n'],
  ['a.md', '- a\n\n+ b\n', '- a\n\n* b\n'],
  ['a.md', '- a\n+ b\n* c\n', '- a\n* b\n- c\n'],
  ['a.md', '(quote: (link: /a) author: b)\n', '\\(quote: \\(link: /a) author: b)\n'],
  ['a.md', '(link: /a) and \\(b\\)\n', '(link\\: /a) and \\(b\\)\n'],
  ['a.md', '<\n? a : b\n>\n', '\\<\n\\? a : b\n>\n'],
  [
    'a.md',
    '\ufeff---\r\na: (link: /b)\r\n---\r\n+ c\r\n\r\n{ d }',
    '\ufeff---\r\na: (link: /b)\r\n---\r\n- c\r\n\r\n\\{ d }'
  ],
  [
    'a.mdx',
    'export const a = \'(link: /b)\'\n\n<C d="(link: /e)">\n  + {f} (link: /g)\n</C>\n',
    'export const a = \'(link: /b)\'\n\n<C d="(link: /e)">\n  - {f} \\(link: /g)\n</C>\n'
  ]
])('in %s, %j becomes %j', (name, source, fixed) => {
  const folder = scratch({[name]: source})

  expect(folder.kaku(['audit', '--fix', '.']).status).toBe(0)
  expect(folder.read(name)).toBe(fixed)
})

test('it says what it changed and what it left, and why', () => {
  const kept = '{% set a %}\n+ b\n{% endset %}\n\n[(link: /c)]\n\n[(link: /c)]: /d\n'
  const folder = scratch({'a.md': `(link: /a) (image: b.png)\n\n${kept}`})
  const {status, stdout, stderr} = folder.kaku(['audit', '--fix', 'a.md'])

  expect([status, stderr]).toEqual([1, 'kaku: fixed a.md\n'])
  expect(stdout.split('\n')).toEqual([
    'a.md:1:1 link: added a backslash',
    'a.md:1:12 image: added a backslash',
    expect.stringMatching(/^a.md:4:1 orderedList: not fixed, .* a template/),
    expect.stringMatching(/^a.md:7:2 link: not fixed, .* would change the page/),
    ''
  ])
  expect(folder.read('a.md')).toBe(`\\(link: /a) \\(image: b.png)\n\n${kept}`)
})

test('it leaves what the site will not read as Kaku', () => {
  const files = {'a.md': '~~a~~\n\n+ b\n', 'b.kaku': '(link: /a)\n'}
  const folder = scratch(files)

  expect(folder.kaku(['audit', '--fix', '.', '--disable', 'orderedList']).stdout).toBe('')
  for (const [name, text] of Object.entries(files)) expect(folder.read(name)).toBe(text)
})

test('without GFM, it escapes strikethrough', () => {
  const folder = scratch({'a.md': '~~a~~\n', 'kaku.json': '{"gfm": false}'})

  folder.kaku(['audit', '--fix', 'a.md', '--config', 'kaku.json'])
  expect(folder.read('a.md')).toBe('\\~\\~a~~\n')
})

test('it refuses a .kaku file that is named', () => {
  const folder = scratch({'a.KAKU': '(link: /a)\n'})

  expect(folder.kaku(['audit', '--fix', 'a.KAKU'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is Kaku already')
  })
  expect(folder.read('a.KAKU')).toBe('(link: /a)\n')
})
