// What a site's generator reads, such as maths and templates, survives `format` and `convert`.
import {convert, format} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {converted} from './support/converted.js'

const dialects = ['mixed', 'kaku']

describe.each([
  '$\\{1, 2\\} \\, a_{i}$',
  '$$\nb^*\n+ c\n$$',
  '$$\n{a+b}\n$$',
  '\\(a *b* c\\) and \\[__d__\\]',
  '[[my-note]]',
  '{* ../a.py hl[3] *}',
  '{!a.md!}',
  '{!> ../__a__.py!}',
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

describe.each([
  ['{% set page %}', '{% endset %}'],
  ['{%- capture a -%}', '{%- endcapture -%}'],
  ['{% tea "green" %}', '{% endtea %}'],
  ['{% tea %}', '{% /tea %}'],
  ['{% a(b="c") %}', '{% end %}'],
  ['{{% a %}}', '{{% /a %}}'],
  ['{{< a/b c >}}', '{{< /a/b >}}'],
  ['{{#each a}}', '{{/each}}'],
  ['{{ if .A }}', '{{ end }}'],
  ['<% a.each do |b| %>', '<% end %>']
])('between %s and %s', (open, close) => {
  const pair = (body) => `${open}\n${body}\n${close}`

  test.each([
    '---\ntitle: Tea\n---',
    '* __a__ [b](/c)\n\n\n\n1) (link:  /d)',
    '```\n* a',
    `${open}\n* a\n${close}\n* b`
  ])('%j stays', (body) => {
    const source = `${pair(body)}\n`

    for (const dialect of dialects) expect(format(source, {dialect})).toBe(source)
    for (const to of ['kaku', 'markdown']) expect(converted(source, {to})[0]).toBe(source)
  })

  test('the text between two pairs is edited', () => {
    const around = (text) => `${pair('__a__')}\n\n${text}\n\n${pair('__a__')}\n`
    expect(format(around('* b'))).toBe(around('- b'))
  })

  test('`convert` names what means something else in the target', () => {
    const source = pair('\nA *green* cup, `*hot*`.\n')

    for (const to of ['kaku', 'markdown']) {
      expect(converted(source, {to})).toEqual([source, '3:3 lossy-conversion'])
    }
  })

  test('`convert` is silent about what means the same', () => {
    const source = pair('\nA _green_ [cup](/a).\n\n- b\n')
    for (const to of ['kaku', 'markdown']) expect(converted(source, {to})).toEqual([source])
  })
})

test.each([
  '{% include a %}\n\n* b\n\n{% include c %}\n',
  '{% set a = 1 %}\n\n* b\n\n{% set c %}d{% endset %}\n',
  '{{< a />}}\n\n* b\n\n{{< a >}}c{{< /a >}}\n',
  '`{% if a %}`\n\n* b\n\n`{% endif %}`\n'
])('the list in %j is in no pair', (source) => {
  expect(format(source)).toBe(source.replace('* b', '- b'))
})

test('`convert` names what means something else in the body of an admonition', () => {
  const source = '!!! note\n\n    A *green* cup.'
  expect(converted(source, {to: 'kaku'})).toEqual([source, '3:7 lossy-conversion'])
})

test('an escaped asterisk opens no comment of MDX', () => {
  expect(convert('\\* (link: /a text: b) */', {to: 'markdown'})).toBe('\\* [b](/a) */')
})

test('an include gets no warning, and an aside with stars is no include', () => {
  const includes = '{* ../a.py hl[3] *}\n\n{!a.md!}\n'

  expect(converted(includes, {to: 'kaku'})).toEqual([includes])
  expect(format('{*a*}\n\n{![a](b)!}\n')).toBe('< *a* >\n\n< ![a](b)! >\n')
})

test("a template's body moves with its container, and gets a warning only if it becomes raw HTML", () => {
  const pair = '{% a %}\n_b_\n{% enda %}'
  const indented = `(details: summary: c\n${pair.replace(/^/gm, '    ')}\n)`

  expect(converted(indented, {to: 'markdown'})).toEqual([
    `<details><summary>c</summary>\n\n${pair}\n\n</details>`
  ])
  expect(converted('< {% a %}_b_{% enda %} >', {to: 'markdown'})[1]).toBe('1:10 lossy-conversion')
})
