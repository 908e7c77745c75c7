import {
  namePattern,
  outline,
  readTag,
  resolveSettings,
  tagAt,
  warningsAt,
  warningsOf
} from 'kaku-language'
import {type Options, suiteOptions} from '../options.js'

/**
 * What may open a tag, and then, if it is plain, all the rest of that tag. A plain tag is on one line,
 * and holds nothing that the text around it could give another meaning.
 */
const candidate = new RegExp(
  `\\(${namePattern}\\s?:(?<rest>(?:[^()\`\\\\|\\n]|\`[^()\`\\\\|\\n]+\`(?!\`)){0,900}\\))?`,
  'gi'
)
/** The opening line of a long aside, or enough openers to pass the limit of nesting. */
const asideAtRisk = /[<{][^\S\n]*(?:\n|$)|^(?:[^<{]*[<{]){30}/
/** The start of an element or a comment, in whose block a tag would be text. */
const html = /<[!/?a-z]/i
const inSentence = {depth: 0, inLink: false, startsLine: false}

/**
 * Create a cheap test of whether a section can have a warning. It may say yes wrongly, but never no.
 * A plain tag is read as the language would read it anywhere, so no parser has to find it.
 */
export function createWarningTest(options: Options): (prose: string) => boolean {
  const settings = resolveSettings(suiteOptions(options))

  return (prose) => {
    if (
      prose.includes('：') ||
      asideAtRisk.test(prose) ||
      (options.gfm === false && prose.includes('|'))
    )
      return true

    const matches = [...prose.matchAll(candidate)]
    // The element of a custom tag may throw.
    if (matches.length > 0 && (options.tags || html.test(prose))) return true

    return matches.some(({0: typed, groups}) => {
      if (!groups?.rest) return true

      const isTag = tagAt(typed, 0, settings)
      const reading = isTag && readTag(outline(typed, settings), 0, inSentence)
      if (reading) return warningsOf(reading, settings).length > 0
      // Prose such as `(quote: a)` is a tag if it stands alone.
      return isTag || warningsAt(typed, 0, settings).length > 0
    })
  }
}
