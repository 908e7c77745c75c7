import {describe, expect, test} from 'vitest'
import {expectHtml, paths, warnings} from './support/paths.js'

describe.each(['mixed', 'kaku'])('%s', (dialect) => {
  test.each([
    ['tags', '(quote: ', ' author: a)', 'blockquote'],
    ['long forms', '(details: summary: S\n', '\n)', 'details'],
    ['asides', '<\n', '\n\n>', 'aside']
  ])('%s nest 32 deep', (_, open, close, element) => {
    const nested = (depth) => `${open.repeat(depth)}word${close.repeat(depth)}`
    const ruleIds = (depth) => warnings(nested(depth), {dialect}).map(({ruleId}) => ruleId)

    for (const path of Object.values(paths)) {
      const html = path(nested(40), {dialect})
      expect(html.split(`<${element}>`).length - 1).toBe(32)
      expect(html).toContain('word')
    }

    expect(ruleIds(32)).toEqual([])
    expect(ruleIds(33)).toContain('nesting-limit')
  })

  test('in a tight item, a block of any element is kept apart from the words beside it', () => {
    const tags = {card: {value: 'markup', block: true, element: 'x-card'}}
    expectHtml('- a(card: b)c', '<ul><li>a <x-card>b</x-card> c</li></ul>', {dialect, tags})
  })

  test('code keeps its line endings after a tight paragraph', () => {
    expectHtml('- a\n  ~~~\n  b\n  c\n  ~~~', '<ul><li>a<pre><code>b\nc\n</code></pre></li></ul>', {
      dialect
    })
  })
})
