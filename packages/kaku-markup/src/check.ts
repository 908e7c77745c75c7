import {resolveSettings, type Settings} from 'micromark-extension-kaku/internal'
import type {Event} from 'micromark-util-types'
import {report, type Warning, warningHandlers} from 'remark-kaku/internal'
import {VFile} from 'vfile'
import {type Options, suiteOptions} from './options.js'
import {bodyInPlace, splitSource} from './source.js'
import {createTokenizer} from './tokenize.js'

/** Get the warnings for a document, as vfile messages. */
export function check(source: string, options?: Options | null): VFile['messages'] {
  const file = new VFile()
  const events = createTokenizer(options ?? {})(bodyInPlace(splitSource(source)))
  reportWarnings(events, resolveSettings(suiteOptions(options ?? {})), file)
  return file.messages
}

export function reportWarnings(events: Array<Event>, settings: Settings, file: VFile): void {
  const warnings: Array<Warning> = []
  const handlers = warningHandlers<unknown>(settings, (_, warning) => warnings.push(warning))

  for (const [kind, token] of events) {
    if (kind === 'enter' && (token.type === 'kakuOpener' || token.type === 'kakuRefused')) {
      handlers[token.type](token)
    }
  }

  report(warnings, file)
}
