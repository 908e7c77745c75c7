import {VFile} from 'vfile'
import {location} from 'vfile-location'
import {splitSource} from '../document/front-matter.js'
import {expectFewRepeats, withinStack} from '../document/limits.js'
import {readTree} from '../document/tree.js'
import {Draft} from '../edit/draft.js'
import {expect, type Options, suiteOptions} from '../options.js'
import {readingsOf} from './differences.js'
import {renameAddresses} from './rename.js'
import {toKaku} from './to-kaku.js'
import {toMarkdown} from './to-markdown.js'
import {toText} from './to-text.js'

export interface ConvertOptions extends Options {
  /** What to write. Unless `dialect` says otherwise, the source is Markdown for `'kaku'`, and else Kaku. */
  to: 'kaku' | 'markdown' | 'text'
  /** Gets each place that stays as it is, and means something else in the result. */
  onWarning?: ((message: VFile['messages'][number]) => void) | null | undefined
}

/** Turn Markdown into Kaku, or Kaku into plain text or into Markdown that needs no plugin. */
export function convert(source: string, options: ConvertOptions): string {
  return withinStack(() => convertWith(source, options, undefined))
}

/** @param rename Gives the address to write for one that is typed. */
export function convertWith(
  source: string,
  options: ConvertOptions,
  rename: ((address: string) => string) | undefined
): string {
  const {to, onWarning, ...rest} = options ?? {}
  expect(
    to === 'kaku' || to === 'markdown' || to === 'text',
    '`to`',
    'one of: kaku, markdown, text'
  )

  const {matter, body} = splitSource(source)
  const reading: Options = {...rest, dialect: rest.dialect ?? (to === 'kaku' ? 'mixed' : 'kaku')}
  if (to === 'text') return toText(readTree(source, {...reading, gfm: reading.gfm ?? true}).tree)

  expectFewRepeats(body)
  const draft = new Draft(source, readingsOf(source, reading, suiteOptions(reading)))
  const stale = rename ? renameAddresses(draft, rename) : []
  const {text, losses} = (to === 'kaku' ? toKaku : toMarkdown)(draft, reading)
  const file = new VFile(matter + body)
  const {toPoint} = location(file)

  for (const {offset, reason} of [...stale, ...losses].sort(
    (left, right) => left.offset - right.offset
  )) {
    onWarning?.(
      file.message(reason, {place: toPoint(offset), ruleId: 'lossy-conversion', source: 'kaku'})
    )
  }

  return text
}
