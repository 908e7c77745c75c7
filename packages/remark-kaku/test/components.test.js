import {compileSync} from '@mdx-js/mdx'
import {describe, expect, test} from 'vitest'
import {expressions, page, plugins, values} from '../../../test/examples/components.js'
import {normalize} from '../../../test/support/html.js'

test.each(['mdx', 'md'])(
  'a component gets its props by their names and kinds, in .%s',
  (format) => {
    expect(
      page('(grid: a stagger: false sync: os)\n\n(linkcard: /a title: T) (badge: New)', {format})
    ).toBe(
      normalize(
        "{'stagger':false,'columns':2,'syncKey':'os'} <p>{'href':'/a','heading':'T'} {'text':'New'}</p>"
      )
    )
  }
)

describe('expressions', () => {
  test.each(expressions)('%s has its value, and no warning', (source, html) => {
    expect(page(values + source)).toBe(normalize(html))
  })

  test.each([
    ['youtube', '{video}', 'embed/aqz-KE-bpKQ"'],
    ['vimeo', '{n}', 'video/5"']
  ])('`%s` makes a player for an id', (name, value, src) => {
    expect(page(`${values}(${name}: ${value} title: T)`)).toContain(src)
  })

  test.each(['(icon: {t})', '(tip: a open: {true})'])(
    '%s must read its value, and says so',
    (source) => {
      expect(() => page(values + source)).toThrow(
        /an expression cannot work here.*unusable-expression/
      )
    }
  )

  test("all attributes have the case of MDX's option", () => {
    const source =
      '(image: {a} alt: A class: b)\n\n(linkcard: /a title: (image: c.png alt: C class: d))'
    const code = String(
      compileSync(source, {remarkPlugins: plugins, elementAttributeNameCase: 'html'})
    )

    expect(code.match(/class(?:Name)?:/g)).toEqual(['class:', 'class:'])
  })

  test('the source map has the place of an expression', () => {
    const mappings = []

    class SourceMapGenerator {
      addMapping = ({name, original}) => mappings.push([name, original.line, original.column])
      toJSON = () => ({})
    }

    compileSync(`${'a\n\n'.repeat(3)}(image: {logo} alt: A)`, {
      remarkPlugins: plugins,
      SourceMapGenerator
    })
    expect(mappings).toContainEqual(['logo', 7, 9])
  })
})
