import {check, convert, format} from 'kaku-markup'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'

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

test.each(['(image: {logo} alt: A)', '(link: {props.url} text: A)', '(card: a)'])(
  'with remark-mdx, `check` does not ask for another plugin for %j',
  (source) => {
    const tags = {card: {value: 'markup', block: true, component: 'Card'}}
    expect(check(source, {tags, dialect: 'mixed', remarkPlugins: [remarkMdx]})).toEqual([])
  }
)
