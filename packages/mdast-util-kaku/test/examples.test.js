import {toHtml} from 'hast-util-to-html'
import {toHast} from 'mdast-util-to-hast'
import {expect, test} from 'vitest'
import {examples} from '../../../test/examples/index.js'
import {normalize} from '../../../test/support/html.js'
import {parse, write} from '../../../test/support/paths.js'

const raw = {allowDangerousHtml: true}

// A paragraph that starts with `<Link>` is a block of HTML to Markdown, so it cannot be written.
const writable = examples.filter(({input}) => !input.includes('<Link>'))

test.each(writable)('is written, and read again: $title', ({input, html, options}) => {
  const written = write(parse(input, options), options)
  const tree = parse(written, options)

  expect(normalize(toHtml(toHast(tree, raw), raw)), written).toBe(normalize(html))
  expect(write(tree, options)).toBe(written)
})
