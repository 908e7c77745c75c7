import {VFile} from 'vfile'
import {location} from 'vfile-location'
import {expect, type Options} from '../options.js'
import {splitSource} from '../source.js'
import {toKaku} from './to-kaku.js'
import {toMarkdown} from './to-markdown.js'

export interface ConvertOptions extends Options {
  /** What to write. Unless `dialect` says otherwise, the source is the other. */
  to: 'kaku' | 'markdown'
  /** Gets each place that stays as it is, and means something else in the result. */
  onWarning?: ((message: VFile['messages'][number]) => void) | null | undefined
}

/** Turn Markdown into Kaku, or Kaku into Markdown that needs no plugin. */
export function convert(source: string, options: ConvertOptions): string {
  const {to, onWarning, ...rest} = options ?? {}
  expect(to === 'kaku' || to === 'markdown', '`to`', 'one of: kaku, markdown')

  const {matter, body} = splitSource(source)
  const reading: Options = {...rest, dialect: rest.dialect ?? (to === 'kaku' ? 'mixed' : 'kaku')}
  const {text, losses} = (to === 'kaku' ? toKaku : toMarkdown)(source, reading)
  const file = new VFile(matter + body)
  const {toPoint} = location(file)

  for (const {offset, reason} of losses.sort((left, right) => left.offset - right.offset)) {
    onWarning?.(
      file.message(reason, {place: toPoint(offset), ruleId: 'lossy-conversion', source: 'kaku'})
    )
  }

  return text
}
