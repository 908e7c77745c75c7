import {expect, factsOf, isHeeded, optionsForPage} from 'kaku-language'
import {VFile} from 'vfile'
import {location} from 'vfile-location'
import {findingsIn} from '../check/audit.js'
import {withTools} from '../options.js'
import {bodyInPlace, splitSource} from '../parse/front-matter.js'
import {isMdx} from '../parse/host-syntax.js'
import {expectFewRepeats, withinStack} from '../parse/limits.js'
import {readBody} from '../parse/tree.js'
import {Draft} from '../safe-edit/draft.js'
import {unknownLongForms} from '../safe-edit/unknown-forms.js'
import {watchBodies} from './bodies.js'
import {convertIncludes} from './includes.js'
import {toPlainMdx} from './mdx/index.js'
import {findUnbundledFiles} from './media.js'
import {renameUrls} from './rename.js'
import {type Route, routeOf, type Site, type SiteOptions} from './route.js'
import {toKaku} from './to-kaku.js'
import {toMarkdown} from './to-markdown.js'
import {toText} from './to-text.js'

export interface ConvertOptions extends SiteOptions {
  /** What to write. Unless `dialect` says otherwise, the source is Markdown for `'kaku'`, and else Kaku. */
  to: 'gfm' | 'kaku' | 'markdown' | 'text'
  /** Gets a `lossy-conversion` message for each place that means something else in the result. */
  onWarning?: ((message: VFile['messages'][number]) => void) | null | undefined
}

const targets = ['gfm', 'kaku', 'markdown', 'text']

/**
 * Turn Markdown into Kaku, or Kaku into plain text, into Markdown that needs no plugin, or into
 * GitHub's Markdown with no HTML. But for text, the source is edited in place, so all that both
 * languages spell alike keeps its bytes.
 *
 * @param source The document, with its front matter if it has any.
 * @param options `to` is required. The rest say how the source is read, as for `render`.
 * @returns The converted document.
 * @throws A `TypeError` for a wrong argument. An `Error` that names the limit, for a document that
 *   is nested too deep or whose references repeat too much.
 * @example convert('**Tea** [here](/a)', {to: 'kaku'}) // '*Tea* (link: /a text: here)'
 */
export function convert(source: string, options: ConvertOptions): string {
  return withinStack(() => convertWith(source, options, {}))
}

/** `convert` for the command, which knows the other files of the site. */
export function convertWith(typed: string, given: ConvertOptions, site: Site): string {
  const {to, onWarning, ...rest} = withTools(given)
  expect(targets.includes(to), '`to`', `one of: ${targets.join(', ')}`)

  const source = splitSource(typed)
  const dialect = rest.dialect ?? (to === 'kaku' ? 'mixed' : 'kaku')
  const options: SiteOptions = optionsForPage({...rest, dialect}, factsOf({value: source.matter}))
  if (to === 'text') return toText(readBody(bodyInPlace(source), options).tree)

  expectFewRepeats(source.body)

  const route = routeOf(to, to === 'gfm' ? {...options, gfm: true} : options, site)
  const draft = new Draft(source, route.from)

  convertIncludes(draft, route)
  if (site.renameLink) renameUrls(draft, site.renameLink)
  if (to === 'kaku') editProse(draft, route)
  else leaveKaku(draft, route)

  const file = new VFile(source.text)
  const {toPoint} = location(file)
  const losses = draft.losses.toSorted((left, right) => left.offset - right.offset)

  for (const {offset, reason, ruleId = 'lossy-conversion'} of losses) {
    if (isHeeded({ruleId}, options))
      onWarning?.(file.message(reason, {place: toPoint(offset), ruleId, source: 'kaku'}))
  }

  return draft.source.typed
}

function leaveKaku(draft: Draft, route: Route): void {
  const {target, options, settings, from} = route
  const staysMdx = target === 'markdown' && isMdx(from.extensions)

  for (const {start} of unknownLongForms(draft.context))
    draft.lose(start, "This is no tag here, so it stays as it is; give the site's config")

  // A Markdown page with no Kaku keeps every byte.
  if (settings.dialect === 'mixed' && findingsIn(draft.context, options).length === 0) return

  if (staysMdx) toPlainMdx(draft, route)
  else editProse(draft, route)
  findUnbundledFiles(draft, staysMdx)
}

function editProse(draft: Draft, route: Route): void {
  const findLossesInBodies = watchBodies(draft, route)

  if (route.target === 'kaku') toKaku(draft, route)
  else toMarkdown(draft, route)
  findLossesInBodies()
}
