// What users have stored with each release: a document's text, and its tree as JSON.
import {readdirSync, readFileSync} from 'node:fs'
import {isDeepStrictEqual} from 'node:util'
import {render} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {normalize} from '../support/html.js'
import {htmlOfTree, write} from '../support/paths.js'
import {snippetsOf} from '../support/snippets.js'
import {corrections} from './corrections.js'

const folder = new URL('documents/', import.meta.url)
const releases = readdirSync(folder).map((name) => ({
  name,
  documents: JSON.parse(readFileSync(new URL(name, folder), 'utf8'))
}))

const entries = Object.values(corrections).flat()
const keeping = snippetsOf('CHANGELOG.md').find(({value}) => value.includes('disable: ['))
const {default: keepingOptions} = await import(
  `data:text/javascript,${encodeURIComponent(keeping.value)}`
)

function correctionOf({source, options: {dialect, ...others}}) {
  return entries.find(
    (entry) =>
      entry.source === source &&
      (entry.dialect ?? dialect) === dialect &&
      isDeepStrictEqual(entry.given ?? [], Object.keys(others).sort())
  )
}

/** A site's options, after the steps of CHANGELOG.md for keeping its pages as they were. */
function withKeepingOptions(options) {
  const used = [...(options.enable ?? []), ...Object.keys(options.tags ?? {})]
  const disable = keepingOptions.disable.filter((name) => !used.includes(name))

  return {...keepingOptions, ...options, disable}
}

/** No step takes off the classes of callouts and galleries. */
function withoutNewClasses(html, {classes}) {
  return normalize(classes ? html : html.replace(/ class="kaku-[^"]*"/g, ''))
}

/** The words that a reader saw on a page. What has a colon after it may now be a tag or a key, as in `open: true`. */
function wordsOf(html) {
  const text = html.replace(/<[^>]*>|&#?\w+;|\p{L}+:(?: true| false)?/gu, ' ')
  return text.match(/\p{L}+/gu) ?? []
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

    test('the steps of CHANGELOG.md keep its page as it was', () => {
      const page = render(correctionOf(document)?.edited ?? source, withKeepingOptions(options))
      expect(withoutNewClasses(page, options)).toBe(normalize(html))
    })

    if (!tree) return

    // A tree holds the old reading, so a correction of how text is read leaves its page as it was.
    test('the tree gives its page, also when it is written back', () => {
      const pages = [normalize(html), right]

      expect(normalize(htmlOfTree(tree, options))).toBeOneOf(pages)
      expect(normalize(render(write(tree, options), {...options, gfm: false}))).toBeOneOf(pages)
    })
  })
})

test('each correction changes a stored page', () => {
  const used = releases
    .flatMap(({documents}) => documents)
    .filter((stored) => normalize(correctionOf(stored)?.html ?? '') !== normalize(stored.html))
    .map(correctionOf)

  expect(entries.filter((entry) => !used.includes(entry))).toEqual([])
})
