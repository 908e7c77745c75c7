// Emphasis is opened again after each block in it, which must not multiply the output.
import {render} from 'kaku-markup'
import {expect, test} from 'vitest'
import {paths} from './support/paths.js'

const engines = Object.entries({...paths, render})

test.each(engines)('%s keeps deep emphasis whole around its blocks', (_, toHtml) => {
  const source = `${'**'.repeat(200)}a${'(quote:a author:b)c'.repeat(200)}${'**'.repeat(200)}`
  const html = toHtml(source, {dialect: 'mixed'})

  expect(html.match(/<strong>/g)).toHaveLength(200)
  expect(html.match(/<figure>/g)).toHaveLength(200)
  expect(html).toMatch(/^<div>/)
})

test.each(engines)('%s still splits the emphasis that people type', (_, toHtml) => {
  const html = toHtml('~***a (quote: b author: c) d***~', {dialect: 'mixed'})

  expect(html.match(/<p><del><em><strong>/g)).toHaveLength(2)
})
