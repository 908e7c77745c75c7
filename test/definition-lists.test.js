// The richer definition lists of `extras`, on every path.

import {check, convert, format, render} from 'kaku-markup'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {aBlock, definitionLists, dl, dt} from './examples/definition-lists.js'
import {normalize} from './support/html.js'
import {parse, paths, pipeline, write} from './support/paths.js'

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  const options = {dialect, extras: true}

  test.each(definitionLists)('%j', (source, html) => {
    const expected = normalize(html)
    const markdown = convert(source, {...options, to: 'markdown'})

    expect(normalize(render(source, options))).toBe(expected)
    expect(normalize(render(source.replaceAll('\n', '\r\n'), options))).toBe(expected)
    expect(normalize(render(format(source, options), options))).toBe(expected)
    expect(normalize(String(pipeline().processSync(markdown)))).toBe(expected)
    expect(check(source, options)).toEqual([])

    for (const plugin of [remarkGfm, remarkMdx])
      expect(normalize(String(pipeline([plugin, [remarkKaku, options]]).processSync(source)))).toBe(
        expected
      )
  })

  test('a list is written back as it was typed, and `format` evens its spaces', () => {
    const source = '? x\n? a : b\n? : c\n? d :\n  e\n\n  + f\n? :\n  g\n'

    expect(write(parse(source, options), options)).toBe(source)
    expect(format(source.replaceAll('? ', '?   ').replace('d :', 'd:'), options)).toBe(source)
  })

  test('in a footnote', () => {
    const html = pipeline([remarkGfm, [remarkKaku, options]]).processSync(
      'x[^1]\n\n[^1]: ? x\n    ? a :\n      b'
    )
    expect(normalize(String(html))).toContain(normalize(dl(dt('x'), aBlock)))
  })

  test('what markdown-it would drop for its depth stays', () => {
    const lines = Array.from({length: 60}, (_, depth) => `${'  '.repeat(depth)}? w${depth} :`)
    expect(paths.markdownIt(lines.join('\n'), options).match(/w\d+/g)).toHaveLength(60)
  })
})
