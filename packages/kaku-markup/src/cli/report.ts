import type {KakuWarning} from 'markdown-it-kaku'
import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'

const mostWarnings = 200

/** Messages about a file, as they are shown on standard error. */
export function report(path: string, messages: VFile['messages']): string {
  const file = Object.assign(new VFile({path}), {messages})
  const color = process.stderr.isTTY === true && !process.env.NO_COLOR
  return messages.length > 0 ? `${reporter(file, {color})}\n` : ''
}

/** The same for the warnings of a renderer, of which a hostile file can have millions. */
export function reportWarnings(path: string, warnings: Array<KakuWarning>): string {
  const file = new VFile()
  const more = warnings.length - mostWarnings

  for (const {reason, ruleId, line, column} of warnings.slice(0, mostWarnings)) {
    file.message(reason, {place: {line, column}, ruleId, source: 'kaku'})
  }

  return (
    report(path, file.messages) +
    (more > 0 ? `kaku: ${path}: and ${more} more warnings; see kaku check\n` : '')
  )
}
