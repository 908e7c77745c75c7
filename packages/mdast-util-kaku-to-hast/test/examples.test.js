import {expect, test} from 'vitest'
import {examples} from '../../../test/examples/index.js'
import {normalize} from '../../../test/support/html.js'
import {paths} from '../../../test/support/paths.js'

test.each(examples)('$title', ({input, html, options}) => {
  expect(normalize(paths.kakuHandlers(input, options))).toBe(normalize(html))
})
