// The rules about long forms, with remark as their host.
import {mayWarn, resolveSettings} from 'kaku-language'
import {expect, test} from 'vitest'
import {brokenForms, options, rightForms} from '../../../test/examples/long-forms.js'
import {placedWarnings} from '../../../test/support/paths.js'

const settings = resolveSettings(options)

test.each(brokenForms)('%j is reported, also with CRLF and later text', (source, ...expected) => {
  const page = `${source}\n\nPlain text.\n\nMore of it.`
  const patterns = expected.map((pattern) => expect.stringMatching(pattern))

  expect(placedWarnings(source, options)).toEqual(patterns)
  expect(placedWarnings(page.replaceAll('\n', '\r\n'), options)).toEqual(patterns)
  expect(mayWarn(source, settings)).toBe(true)
})

test.each(rightForms)('%j is silent', (source) => {
  expect(placedWarnings(source, options)).toEqual([])
})
