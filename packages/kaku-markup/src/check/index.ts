import {isHeeded, mayHoldKaku, mayWarn, movedReason, resolveSettings} from 'kaku-language'
import type {Root} from 'mdast'
import {missingComponents} from 'mdast-util-kaku/mdx'
import {VFile} from 'vfile'
import {location} from 'vfile-location'
import {type Options, suiteOptions, withTools} from '../options.js'
import {type Source, splitSource} from '../parse/front-matter.js'
import {hostExtensions, isMdx} from '../parse/host-syntax.js'
import {readExcerpt} from '../parse/sections.js'
import type {Parsed} from '../parse/tree.js'

type Point = NonNullable<Root['position']>['start']

/** A vfile message. Its `suggestion` is a text that may have been meant in the place of `actual`. */
export type Message = VFile['messages'][number] & {suggestion?: string | undefined}

/**
 * Find the likely mistakes in a document.
 *
 * @param source Kaku, with or without front matter.
 * @param options As for `render`. Only the syntax of plugins is used.
 * @returns vfile messages, each with a place and a `ruleId`, with `expected` if it has a certain fix, or `suggestion` for a guess.
 * @throws {TypeError} If `source` is no string, or an option is not valid.
 * @throws {Error} If the document is nested too deep. The message names the limit.
 */
export function check(source: string, options?: Options | null): Array<Message> {
  const given = withTools(options)
  const settings = resolveSettings(suiteOptions(given))
  const parts = splitSource(source)
  const mayLackComponents = lacksComponents(given)
  const excerpt = readExcerpt(
    parts,
    given,
    (prose) => mayWarn(prose, settings) || (mayLackComponents && mayHoldKaku(prose, settings))
  )
  if (!excerpt) return []

  warnOfComponents(excerpt, given)
  return inSource(excerpt.file, parts, excerpt.origin)
}

/** Warn of each tag that is only a component, in a page where the site runs none. */
export function warnOfComponents({tree, file}: Parsed, options: Options): void {
  if (!lacksComponents(options)) return

  for (const {reason, ...about} of missingComponents(tree, resolveSettings(suiteOptions(options))))
    if (isHeeded(about, options)) file.message(reason, about)
}

/** Astro runs no components in `.md`. A config with `components` is Astro's, unless they are those of Docusaurus. */
function lacksComponents(options: Options & {components?: object | null | undefined}): boolean {
  const isAstro = Object.values(options.components ?? {}).some(
    (path) => !/^@(?:site|theme)\//.test(path)
  )
  return isAstro && options.dialect === 'mixed' && !isMdx(hostExtensions(options))
}

/** The messages of an excerpt, at their places in the source. */
function inSource(
  excerpt: VFile,
  {text}: Source,
  origin: (offset: number) => number
): VFile['messages'] {
  if (excerpt.messages.length === 0) return []

  const file = new VFile(text)
  const [here, there] = [location(excerpt), location(file)]
  const lineOf = (line: number): number =>
    (there.toPoint(origin(here.toOffset({line, column: 1}) ?? 0)) as Point).line
  const moved = (point: Point): Point => ({
    ...point,
    line: lineOf(point.line),
    ...(point.offset !== undefined && {offset: origin(point.offset)})
  })

  return excerpt.messages.map((message: Message) => {
    const {place, ruleId, source, actual, expected, suggestion} = message
    const inFile =
      place &&
      ('start' in place ? {start: moved(place.start), end: moved(place.end)} : moved(place))
    const result = file.message(movedReason(message, lineOf), {place: inFile, ruleId, source})

    return Object.assign(result, {actual, expected}, suggestion !== undefined && {suggestion})
  })
}
