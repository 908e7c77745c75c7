import {type Options, suiteOptions, withTools} from '../options.js'
import {splitSource} from '../parse/front-matter.js'
import {expectFewRepeats, withinStack} from '../parse/limits.js'
import {flavourOf} from '../safe-edit/document.js'
import {Draft} from '../safe-edit/draft.js'
import {ignoredRanges} from './ignored.js'
import {kakuRules} from './kaku.js'
import {markdownRules} from './markdown.js'
import {alignTable} from './table.js'

/**
 * Tidy the markers and spacing of a document. Its HTML stays the same, and every other byte as it is.
 *
 * @param source The document, with its front matter if it has any.
 * @param options How the source is read, as for `render`.
 * @returns The formatted document. Formatting that again changes nothing.
 * @throws A `TypeError` for a wrong argument. An `Error` that names the limit, for a document that
 *   is nested too deep or whose references repeat too much.
 * @example format('* (link:  /a text: A )') // '- (link: /a text: A)\n'
 */
export function format(source: string, options?: Options | null): string {
  const given = withTools(options)
  const kaku = suiteOptions(given)
  const draft = new Draft(splitSource(source), flavourOf(given, kaku), ignoredRanges)

  expectFewRepeats(source)
  withinStack(() => draft.revise({...markdownRules(kaku), ...kakuRules, table: alignTable}))
  return draft.source.typed
}
