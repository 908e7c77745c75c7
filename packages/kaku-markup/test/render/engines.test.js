import {render} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {normalize} from '../../../../test/support/html.js'

const withTree = {remarkPlugins: [() => undefined]}

describe.each(['mixed', 'kaku'])(
  'with no tree, `render` gives the DOM of the tree, in %s',
  (dialect) => {
    test.each([
      'a[^B] c[^b] d[^long-name]\n\n[^b]: e\n\n    f[^g]\n[^g]:\n    > h\n[^long-name]: i\n[^unused]: j',
      '# a[^1] ![b](c.png) `d` <i>e\n\n[^1]: f',
      '- [x] a\n- [ ] b\n- [x]\n\n+ [X] c',
      '| a | b |\n| :- | -: |\n| (link: /c text: d \\| e) | ~f~ |',
      'www.a.com/b_c_, (https://d.org/e_(f)). g.h@i.co; \\https://j.com <https://k.com> [www.l.com](/m)',
      '    | a |\n    | - |\n     | b |',
      '2~3~4 ~~a~~ ~~~b~~~',
      '(image: a.png alt: b figcaption: c) ![d](https://e.com/f.png)'
    ])('%j', (source) => {
      const options = {
        dialect,
        gfm: true,
        permalinks: true,
        lazyImages: true,
        responsiveImages: {widths: [4]}
      }
      expect(normalize(render(source, options))).toBe(
        normalize(render(source, {...options, ...withTree}))
      )
    })
  }
)

test.each([
  '    - a\n    - b\n\n      c\n  - d',
  '-      a\n\n       b\n\n  c',
  'a\n        > b\n        > c\n        # d',
  '      ```\n        a\n     ```\nb',
  'a\n      ===\nb\n---'
])('in kaku, indentation only matters in lists: %j', (source) => {
  expect(normalize(render(source))).toBe(normalize(render(source, withTree)))
})

test.each([
  ' (details:\n <\na',
  ' (quote:\n (details:\n>\n)\n)\nb',
  ' <\n ~~~\n>',
  `  <\n  ~~~\n${'>\n'.repeat(100)}~~~\n>\na`,
  ' (details:\n1) ```\n   ~\n   )\na',
  '- a\n\n   (quote:\n   ```\n  )\n  ```\n  )\nb'
])('the body of a long form may be indented less than its opener: %j', (source) => {
  for (const dialect of ['mixed', 'kaku']) {
    const [direct, tree] = [{}, withTree].map((more) =>
      normalize(render(source, {dialect, ...more})).replace(/(?:\\n|\s)*(?=<\/code>)/g, '')
    )
    expect(direct).toBe(tree)
  }
})
