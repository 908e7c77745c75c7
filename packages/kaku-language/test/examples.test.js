// The language reads no Markdown, so remark is its host here.
import {expect, test} from 'vitest'
import {examples} from '../../../test/examples/index.js'
import {normalize} from '../../../test/support/html.js'
import {throughRemark} from '../../../test/support/paths.js'

test.each(examples)('$title', ({input, html, warns, options}) => {
  const file = throughRemark(input, options)

  expect(normalize(String(file))).toBe(normalize(html))
  if (warns !== undefined) expect(file.messages.length > 0).toBe(warns)
})
