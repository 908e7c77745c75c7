import {
  expect,
  factsOf,
  isStrong,
  type Options as KakuOptions,
  mayDifferFromMarkdown,
  optionsForPage,
  resolveSettings
} from 'kaku-language'
import {VFile} from 'vfile'
import {location} from 'vfile-location'
import {splitSource} from '../document/front-matter.js'
import {hostExtensions} from '../document/host-syntax.js'
import {expectFewRepeats, withinStack} from '../document/limits.js'
import {readTree} from '../document/tree.js'
import {editInBatches, type Job} from '../edit/batches.js'
import {type Flavours, flavoursOf} from '../edit/document.js'
import {Draft} from '../edit/draft.js'
import {hasStrong, isHeeded, type Options, suiteOptions, withTools} from '../options.js'
import {readsAlike} from './alike.js'
import {watchBodies} from './bodies.js'
import {listAfterCode} from './list-after-code.js'
import type {Loss, Route} from './losses.js'
import {toPlainMdx} from './mdx/index.js'
import {type Rename, renameUrls} from './rename.js'
import {hasKakuSpelling, toKaku} from './to-kaku.js'
import {toMarkdown} from './to-markdown.js'
import {toText} from './to-text.js'
import {componentTags, unreadTags} from './unread.js'

export interface ConvertOptions extends Options {
  /** What to write. Unless `dialect` says otherwise, the source is Markdown for `'kaku'`, and else Kaku. */
  to: 'kaku' | 'markdown' | 'text'
  /** Gets a `lossy-conversion` message for each place that means something else in the result. */
  onWarning?: ((message: VFile['messages'][number]) => void) | null | undefined
}

const footnoteDefinition = /^\ufeff? {0,3}\[\^[^\s\]]+]:/m

/**
 * Turn Markdown into Kaku, or Kaku into plain text or into Markdown that needs no plugin. Between
 * Kaku and Markdown the source is edited in place, so all that the two spell alike keeps its bytes.
 *
 * @param source The document, with its front matter if it has any.
 * @param options `to` is required. The rest say how the source is read, as for `render`.
 * @returns The converted document.
 * @throws A `TypeError` for a wrong argument. An `Error` that names the limit, for a document that
 *   is nested too deep or whose references repeat too much.
 * @example convert('**Tea** [here](/a)', {to: 'kaku'}) // '*Tea* (link: /a text: here)'
 */
export function convert(source: string, options: ConvertOptions): string {
  return withinStack(() => convertWith(source, options, undefined))
}

/** `convert` for the command, which also points links at the files that it renames. */
export function convertWith(
  source: string,
  convertOptions: ConvertOptions,
  rename: Rename | undefined
): string {
  const {to, onWarning, ...rest} = withTools(convertOptions)
  expect(
    to === 'kaku' || to === 'markdown' || to === 'text',
    '`to`',
    'one of: kaku, markdown, text'
  )

  const {matter, body} = splitSource(source)
  const dialect = rest.dialect ?? (to === 'kaku' ? 'mixed' : 'kaku')
  const options: Options = optionsForPage({...rest, dialect}, factsOf({value: matter}))
  if (to === 'text') return toText(readTree(source, {...options, gfm: options.gfm ?? true}).tree)

  expectFewRepeats(body)

  const route = routeOf(source, options, to === 'kaku')
  const losses = to === 'markdown' ? unreadTags(source, options, route.settings) : []
  const isMdx = hostExtensions(options).some(({flow}) =>
    Object.values(flow ?? {})
      .flat()
      .some((one) => one?.name === 'mdxJsxFlowTag')
  )
  if (to === 'markdown' && !isMdx)
    for (const loss of componentTags(source, options, route.settings)) losses.push(loss)

  const result =
    isMdx && to === 'markdown'
      ? toPlainMdx(source, route, rename, losses)
      : editInBatches(source, convertJob(source, options, to, rename, losses))
  const file = new VFile(matter + body)
  const {toPoint} = location(file)

  for (const {offset, reason, ruleId = 'lossy-conversion'} of losses.sort(
    (left, right) => left.offset - right.offset
  ))
    if (isHeeded({ruleId}, options))
      onWarning?.(file.message(reason, {place: toPoint(offset), ruleId, source: 'kaku'}))

  return result
}

/** @param losses Gets the places whose meaning changes, as the job is done. */
export function convertJob(
  source: string,
  options: Options,
  to: 'kaku' | 'markdown',
  rename: Rename | undefined,
  losses: Array<Loss>
): Job {
  const whole = routeOf(source, options, to === 'kaku')

  return {
    options,
    flavours: [...whole.from, ...whole.to],
    mayEdit: (prose) =>
      mayDifferFromMarkdown(prose, whole.settings) ||
      (to === 'kaku' && hasKakuSpelling.test(prose)) ||
      (!!rename && prose.includes('](')),
    edit(text, origin) {
      const isAlike = to === 'kaku' && readsAlike(text, whole.settings)
      const route = isAlike ? {...whole, from: whole.to} : whole
      const draft = new Draft(text, route.from)
      const staleUrls = rename ? renameUrls(draft, rename) : []
      const lossesInBodies = watchBodies(draft, route)
      const lossesInProse = (to === 'kaku' ? toKaku : toMarkdown)(draft, route)

      for (const loss of [...staleUrls, ...lossesInProse, ...lossesInBodies()]) {
        const offset = origin(loss.offset)
        if (offset !== undefined) losses.push({...loss, offset})
      }

      return draft.source
    }
  }
}

function routeOf(source: string, options: Options, isToKaku: boolean): Route {
  const kaku = suiteOptions(options)
  // A footnote shows that the site has GFM. Without it, the note's later paragraphs would be code.
  const flavoursFor = (dialect: KakuOptions | undefined): Flavours => {
    const flavours = flavoursOf(source, options, dialect)
    return footnoteDefinition.test(source) ? [flavours[0]] : flavours
  }

  const from = flavoursFor(kaku)

  // Once the code is fenced, every parser sees such a list.
  if (isToKaku) for (const {extensions} of from) extensions.push(listAfterCode)

  return {
    options,
    from,
    to: flavoursFor(isToKaku ? {...kaku, dialect: 'kaku', disable: []} : undefined),
    settings: resolveSettings(kaku),
    language: isToKaku ? 'Kaku' : 'Markdown',
    changesWeight: ({type, start, end}, text) =>
      type === 'emphasis' && hasStrong(kaku) !== isToKaku && isStrong(text.slice(start, end))
  }
}
