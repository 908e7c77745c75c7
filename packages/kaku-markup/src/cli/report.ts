import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'

/** Messages about a file, as they are shown on standard error. */
export function report(path: string, messages: VFile['messages']): string {
  const file = Object.assign(new VFile({path}), {messages})
  const color = process.stderr.isTTY === true && !process.env.NO_COLOR
  return messages.length > 0 ? `${reporter(file, {color})}\n` : ''
}
