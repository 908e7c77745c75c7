import {expect} from 'kaku-language'
import {expectFewRepeats, withinStack} from '../document/limits.js'
import {editInBatches, type Job} from '../edit/batches.js'
import {flavoursOf} from '../edit/document.js'
import {Draft} from '../edit/draft.js'
import {type Options, suiteOptions, withTools} from '../options.js'
import {ignoredRanges} from './ignored.js'
import {kakuRules} from './kaku.js'
import {markdownRules} from './markdown.js'
import {alignTable} from './table.js'

/**
 * What a rule could change: an aside, a table, `__a__`, a tag, extra blank lines, and a line that starts
 * with a space or a marker other than `- `.
 */
const editable = /[<{|]|__|\([^\s()]{1,999}:|\n\n\n|^\n|(?:^|\n)(?!- \p{L}|\*\S)[-+*=>?:[\d \t]/u

/**
 * Tidy the markers and spacing of a document. Its HTML stays the same, and every other byte as it is.
 *
 * @param source The document, with its front matter if it has any.
 * @param options How the source is read, as for `render`. With `gfm: true`, tables are aligned.
 * @returns The formatted document. Formatting that again changes nothing.
 * @throws A `TypeError` for a wrong argument. An `Error` that names the limit, for a document that
 *   is nested too deep or whose references repeat too much.
 * @example format('* (link:  /a text: A )') // '- (link: /a text: A)\n'
 */
export function format(source: string, options?: Options | null): string {
  expect(typeof source === 'string', 'the source', 'a string')
  expectFewRepeats(source)

  return withinStack(() => editInBatches(source, formatJob(source, withTools(options))))
}

export function formatJob(source: string, options: Options): Job {
  const kaku = suiteOptions(options)
  const flavours = flavoursOf(source, options, kaku)
  const rules = {...markdownRules(kaku), ...kakuRules, ...(options.gfm && {table: alignTable})}

  return {
    options,
    flavours,
    alsoProtected: ignoredRanges,
    mayEdit: (prose) => editable.test(prose),
    edit(text) {
      const draft = new Draft(text, flavours, ignoredRanges)
      draft.revise(rules)
      return draft.source
    }
  }
}
