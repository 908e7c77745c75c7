import {check, convert, format, render} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {scratch} from '../../../test/support/scratch.js'
import {isTimeout, withinTime} from '../dist/cli/limits.js'

const references = `[a]: /${'b'.repeat(95_000)}\n\n${'[a] '.repeat(24_000)}`
const edits = {
  format,
  'convert to Kaku': (source, options) => convert(source, {...options, to: 'kaku'}),
  'convert to Markdown': (source, options) => convert(source, {...options, to: 'markdown'})
}
const readers = {
  ...edits,
  check,
  'convert to text': (source, options) => convert(source, {...options, to: 'text'})
}

describe.each(Object.entries(readers))('%s', (_, read) => {
  test.each([
    ['quotes', '>'.repeat(10_000)],
    ['lists', `${'- 1. '.repeat(10_000)}a`],
    ['emphasis', `${'*'.repeat(10_000)}a${'*'.repeat(10_000)}`]
  ])('refuses %s past the limit, and takes the same as code', (_, line) => {
    expect(() => read(`a\n\n${line}`)).toThrow(
      'line 3 is nested too deep: the limit is 1,000 levels'
    )
    expect(() => read(`\`\`\`\n${line}\n\`\`\`\n`)).not.toThrow()
  })

  test.each(['? a :', '- a'])('refuses a staircase of %j, and takes the same as code', (step) => {
    const stairs = Array.from({length: 1001}, (_, level) => '  '.repeat(level) + step).join('\n')

    expect(() => read(stairs, {extras: true})).toThrow('line 1000 is nested too deep')
    if (read === check) expect(read(`\`\`\`\n${stairs}\n\`\`\`\n`, {extras: true})).toEqual([])
  })

  test.each(['<', '(details: summary: a'])(
    'refuses long forms such as %j that never close',
    (line) => {
      const lines = `${line}\n`.repeat(4000)

      expect(() => read(lines)).toThrow('line 1000 is nested too deep')
      expect(() => read(`\`\`\`\n${lines}\`\`\`\n`)).not.toThrow()
    }
  )

  test('names the limit when the stack gives out', () => {
    const overflow = () => overflow() + 1

    expect(() => read('(a: b)', {tags: {a: {value: 'string', element: overflow}}})).toThrow(
      /nested too deep for the stack.*1,000 levels/
    )
  })
})

test.each(
  Object.entries({...edits, render, tree: (source) => render(source, {remarkPlugins: [() => {}]})})
)('%s refuses references that repeat gigabytes', (_, read) => {
  expect(() => read(references)).toThrow(/references repeat 2280 MB .* limit is 50 MB/)
})

test('lines of `{` are text in Markdown, and are escaped or refused on the way to Kaku', () => {
  const lines = '{\n'.repeat(1300)

  expect(format(lines, {dialect: 'mixed'})).toBe(lines)
  expect(convert(lines, {to: 'kaku'})).toBe('\\{\n'.repeat(1300))
  expect(() => convert(lines.repeat(5), {to: 'kaku'})).toThrow('line 1000 is nested too deep')
})

test('`render` with plugins refuses deep nesting before it reads it', () => {
  const withTree = {remarkPlugins: [() => {}]}

  expect(() => render(`${'- '.repeat(4999)}a`, withTree)).toThrow('line 1 is nested too deep')
  expect(render('- '.repeat(4999), withTree)).toBe('<hr>')
})

test('a large definition with few references is taken', () => {
  const source = `[a]: /${'b'.repeat(1_000_000)}\n\n![a] ![a] ${'[c] '.repeat(1000)}`
  expect(render(source).length).toBeGreaterThan(2_000_000)
})

test('an included file is held to the nesting limit of a page', () => {
  const folder = scratch({'a.kaku': '(include: b.kaku)', 'b.kaku': '>'.repeat(100_000)})

  expect(folder.kaku(['a.kaku', '--include'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      'a.kaku: 1:1: Cannot include `b.kaku`: line 1 is nested too deep'
    )
  })
})

test('work that does not end is stopped, and its own errors pass', () => {
  const thrownBy = (work) => {
    try {
      return withinTime(20, work)
    } catch (error) {
      return error
    }
  }

  expect(
    isTimeout(
      thrownBy(() => {
        for (;;);
      })
    )
  ).toBe(true)
  expect(thrownBy(() => JSON.parse('{'))).toBeInstanceOf(SyntaxError)
})
