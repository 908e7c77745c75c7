import {toHtml} from 'hast-util-to-html'
import {toHast} from 'mdast-util-to-hast'
import {expect, test} from 'vitest'
import {examples} from '../../../test/examples/index.js'
import {normalize} from '../../../test/support/html.js'
import {parse, write} from '../../../test/support/paths.js'

const raw = {allowDangerousHtml: true}
// No setting of the host may change what a document means.
const settings = {
  bullet: '-',
  emphasis: '_',
  fences: false,
  listItemIndent: 'tab',
  rule: '-',
  setext: true,
  strong: '_'
}

// A paragraph that starts with `<Link>` is a block of HTML to Markdown, so it cannot be written.
const writable = examples.filter(({input}) => !input.includes('<Link>'))

test.each(writable)('is written, and read again: $title', ({input, html, options}) => {
  const written = write(parse(input, options), options)
  const tree = parse(written, options)

  expect(normalize(toHtml(toHast(tree, raw), raw)), written).toBe(normalize(html))
  expect(write(tree, options)).toBe(written)

  const restyled = write(tree, options, settings)
  expect(normalize(toHtml(toHast(parse(restyled, options), raw), raw)), restyled).toBe(
    normalize(html)
  )
})
