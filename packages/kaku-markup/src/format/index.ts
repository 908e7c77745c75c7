import {expectFewRepeats, withinStack} from '../document/limits.js'
import {syntaxesOf} from '../edit/document.js'
import {Draft} from '../edit/draft.js'
import {expect, type Options, suiteOptions} from '../options.js'
import {ignoredRanges} from './ignored.js'
import {kakuRules} from './kaku.js'
import {markdownRules} from './markdown.js'
import {alignTable} from './table.js'

/** Tidy what is harmless in a document, and leave every other byte as it is. */
export function format(source: string, options?: Options | null): string {
  expect(typeof source === 'string', 'the source', 'a string')

  expectFewRepeats(source)
  return withinStack(() => tidy(source, options ?? {}))
}

function tidy(source: string, options: Options): string {
  const suite = suiteOptions(options)
  const draft = new Draft(source, syntaxesOf(source, options, suite), ignoredRanges)

  draft.revise({...markdownRules(suite), ...kakuRules, ...(options.gfm && {table: alignTable})})
  return draft.source
}
