import {type Settings, warningsOf} from 'kaku-language'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {TokenReading} from 'micromark-extension-kaku'
import type {MessageOptions, VFile} from 'vfile'

type Message = MessageOptions & {reason: string}
type Point = Pick<Token['start'], 'column' | 'line' | 'offset'>

// Beside the tree and not in it, so that a tree holds the document only.
const messagesByTree = new WeakMap<object, Array<Message>>()

/** An extension for mdast-util-from-markdown that keeps the warnings of each tree. */
export function collectWarnings(settings: Settings): Extension {
  return {enter: {kakuOpener: collect, kakuRefused: collect}}

  function collect(this: CompileContext, {_kaku}: Token): undefined {
    if (!_kaku) return
    const {reading, token, locate}: TokenReading = _kaku
    const tree = this.stack[0] as object

    for (const {ruleId, reason, start} of warningsOf(reading, settings)) {
      const messages = messagesByTree.get(tree) ?? []
      const place = {
        start: plain(start === undefined ? token.start : locate(start)),
        end: plain(token.end)
      }

      messages.push({reason, place, ruleId, source: 'kaku'})
      messagesByTree.set(tree, messages)
    }
  }
}

export function reportWarnings(tree: object, file: VFile): undefined {
  for (const message of messagesByTree.get(tree) ?? []) file.message(message.reason, message)
}

function plain({line, column, offset}: Point): Point {
  return {line, column, offset}
}
