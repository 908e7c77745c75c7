import {printable} from 'kaku-language'
import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'
import type {PageWarning} from '../html/hooks.js'
import {note} from './note.js'

const mostWarnings = 200

/** Messages about a file, as they are shown on standard error. */
export function report(path: string, messages: VFile['messages']): string {
  const color = process.stderr.isTTY === true && !process.env.NO_COLOR
  const files = new Map<string, VFile>()

  for (const message of messages) {
    // The messages about an included file stand under that file's name.
    const name = printable(message.file || path)
    message.reason = message.message = printable(message.reason)
    if (!files.has(name)) files.set(name, new VFile({path: name}))
    files.get(name)?.messages.push(message)
  }

  return messages.length > 0 ? `${reporter([...files.values()], {color})}\n` : ''
}

/** The same for the warnings of a renderer, of which a hostile file can have millions. */
export function reportWarnings(path: string, warnings: Array<PageWarning>): string {
  const file = new VFile()
  const more = warnings.length - mostWarnings

  for (const {reason, ruleId, line, column, file: origin} of warnings.slice(0, mostWarnings)) {
    file.message(reason, {place: {line, column}, ruleId, source: 'kaku'}).file = origin
  }

  return (
    report(path, file.messages) +
    (more > 0 ? note(path, `and ${more} more warnings; see kaku check`) : '')
  )
}
