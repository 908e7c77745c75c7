import {check, convert, format, render} from 'kaku-markup'
import remarkMath from 'remark-math'
import {describe, expect, test} from 'vitest'

const dialects = ['mixed', 'kaku']

function converted(source, options) {
  const places = []
  const onWarning = ({line, column, ruleId}) => places.push(`${line}:${column} ${ruleId}`)
  return [convert(source, {...options, onWarning}), ...places]
}

describe.each([
  '$\\{1, 2\\} \\, a_{i}$',
  '$$\nb^*\n+ c\n$$',
  '$$\n{a+b}\n$$',
  '\\(a *b* c\\) and \\[__d__\\]',
  '[[my-note]]',
  '> [!NOTE]\n> Hot.',
  ':::note[Hot]\nTea.\n:::',
  '[[toc]]',
  '[Next]({{ site.url }}/a)',
  '{{% part "/_a.md" %}}',
  '{% raw %}\n* a\n{% endraw %}',
  '+++\ntags = ["a"]\n\n\n+++',
  '---\ntags:\n  - a\n\n\nb:   __c__\n---',
  '!!! note\n\n    Warm it.',
  'a&nbsp;b',
  '-- Anon',
  'a  \nb',
  '- a\n    - b',
  '## Tea {/*tea*/}',
  '## Tea {#__tea__ .a}'
])('%j', (text) => {
  const source = `${text}\n`

  test('is formatted as typed', () => {
    for (const dialect of dialects) expect(format(source, {dialect})).toBe(source)
  })

  test('is converted as typed', () => {
    for (const to of ['kaku', 'markdown']) expect(converted(source, {to})).toEqual([source])
  })
})

describe('format', () => {
  test.each([
    ['* (link:  /a   title: T text: A )', '- (link: /a text: A title: T)\n'],
    ['1) a\n1) b', '1. a\n2. b\n'],
    ['a\n===\n\nb\n--', '# a\n\n## b\n'],
    ['\n\na\n\n\n\nb\n\n\n', 'a\n\nb\n'],
    ['{  a  }\n\n?  b   :  c', '< a >\n\n? b : c\n'],
    ['\ufeff* a\r\n\r\n\r\nb', '\ufeff- a\r\n\r\nb\r\n'],
    ['- a\n\n* b', '- a\n\n* b\n'],
    ['- a\n\n* * b\n', '- a\n\n* * b\n'],
    ['```\na\n\n\n* b\n```', '```\na\n\n\n* b\n```\n'],
    ['H~2~O \\* &#42; a\\\nb', 'H~2~O \\* &#42; a\\\nb\n'],
    ['> a | b\n> --|--\n> \\+ c | d', '> a | b\n> --|--\n> \\+ c | d\n'],
    ['<\n>\n', '<\n>\n']
  ])('%j', (source, tidy) => {
    for (const dialect of dialects) expect(format(source, {dialect})).toBe(tidy)
  })

  test('strong takes the spelling of its dialect', () => {
    expect(dialects.map((dialect) => format('__a__', {dialect}))).toEqual(['**a**\n', '*a*\n'])
  })

  test('indented code stays', () => {
    expect(format('a\n\n    b\n', {dialect: 'mixed'})).toBe('a\n\n    b\n')
  })

  test('tables are aligned with `gfm` alone', () => {
    expect(format('|a|bb|\n|-|-:|', {gfm: true})).toBe('| a | bb |\n| - | -: |\n')
  })

  test('a line of a template in a table is no row', () => {
    expect(format('|a|\n|-|\n{% for b in c %}\n|b|\n{% endfor %}\n', {gfm: true})).toBe(
      '| a |\n| - |\n{% for b in c %}\n| b |\n{% endfor %}\n'
    )
  })

  test('a change that would alter the page is not made', () => {
    expect(format('{\n>\n}\n')).toBe('{\n>\n}\n')
  })
})

describe('the syntax of remarkPlugins', () => {
  const options = {remarkPlugins: [remarkMath]}

  test('counts in format and convert', () => {
    // Without the plugin, this would be taken for money.
    const source = '$x_{1} __a__ $\n'

    expect(format(source)).not.toBe(source)
    expect(format(source, options)).toBe(source)
    expect(convert(source, {...options, to: 'kaku'})).toBe(source)
  })

  test('counts in check', () => {
    expect(check('$(link: a$')).toMatchObject([{ruleId: 'unclosed-tag'}])
    expect(check('$(link: a$', options)).toEqual([])
  })
})

describe('convert', () => {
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
    ).toEqual([
      '**a** <del>b</del> [c](/c)\n\n1. d\n\n<details><summary>E</summary>\n\n_f_\n\n</details>\n'
    ])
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

  test('an unsafe address is not left out silently', () => {
    expect(converted('(link: javascript:a text: b)', {to: 'markdown'})).toEqual([
      '<a href="">b</a>',
      '1:1 lossy-conversion'
    ])
  })

  test('a list that becomes HTML keeps the line endings between its words', () => {
    expect(convert('- < a >\nb\n- c(details: ~d~\ne)', {to: 'markdown'})).toContain(
      '<del>d</del>\ne'
    )
  })

  test('a subscript keeps its tildes', () => {
    expect(converted('H~2~O', {to: 'kaku'})).toEqual(['H~2~O'])
  })

  test('a tight list stays tight', () => {
    const source = '> 1. a\n> 2. b\n>   - c'
    expect(render(convert(source, {to: 'kaku'}))).toBe(render(source, {dialect: 'mixed'}))
  })
})
