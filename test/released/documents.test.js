// What users have stored with each release: a document's text, and its tree as JSON.
import {readdirSync, readFileSync} from 'node:fs'
import {isDeepStrictEqual} from 'node:util'
import {render} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {normalize} from '../support/html.js'
import {htmlOfTree, write} from '../support/paths.js'
import {corrections} from './corrections.js'

const folder = new URL('documents/', import.meta.url)
const releases = readdirSync(folder).map((name) => ({
  name,
  documents: JSON.parse(readFileSync(new URL(name, folder), 'utf8'))
}))

function correctionOf({source, options}) {
  const isGiven = ([name, value]) => isDeepStrictEqual(options[name], value)

  return corrections.find(
    (entry) => entry.source === source && Object.entries(entry.options ?? {}).every(isGiven)
  )
}

/** The words that a reader saw on a page. One with a colon after it may since be a tag's name or key. */
function wordsOf(html) {
  const text = html.replace(/<[^>]*>|&#?\w+;/g, ' ')
  return text.match(/\p{L}+:?/gu)?.filter((word) => !word.endsWith(':')) ?? []
}

describe.each(releases)('$name', ({documents}) => {
  describe.each(documents)('$source in $options.dialect', (document) => {
    const {source, options, html, tree} = document
    const right = normalize(correctionOf(document)?.html ?? html)

    test('the text gives its page, with every word', () => {
      const page = render(source, options)

      expect(normalize(page)).toBe(right)
      expect(wordsOf(html).filter((word) => !page.includes(word))).toEqual([])
    })

    if (!tree) return

    // A tree holds the old reading, so a correction of how text is read leaves its page as it was.
    test('the tree gives its page, also when it is written back', () => {
      const pages = [normalize(html), right]

      expect(normalize(htmlOfTree(tree, options))).toBeOneOf(pages)
      expect(normalize(render(write(tree, options), options))).toBeOneOf(pages)
    })
  })
})

test('each correction changes a stored page', () => {
  const used = releases
    .flatMap(({documents}) => documents)
    .filter((stored) => normalize(correctionOf(stored)?.html ?? '') !== normalize(stored.html))
    .map(correctionOf)

  expect(corrections.filter((entry) => !used.includes(entry))).toEqual([])
})
