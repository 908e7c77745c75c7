import {parse, preprocess} from 'micromark'
import {gfm} from 'micromark-extension-gfm'
import {kaku} from 'micromark-extension-kaku'
import {subtokenize} from 'micromark-util-subtokenize'
import type {Event, Extension} from 'micromark-util-types'
import {linearContainers} from './linear-containers.js'
import {type Options, suiteOptions} from './options.js'

/** Create a function from a document to its events. It builds no tree, and reuses its extensions. */
export function createTokenizer(options: Options): (source: string) => Array<Event> {
  const extensions: Array<Extension> = [
    ...(options.gfm ? [gfm()] : []),
    kaku(suiteOptions(options)),
    linearContainers
  ]

  return (source) => {
    const events = parse({extensions})
      .document()
      .write(preprocess()(source, undefined, true))

    // `postprocess` would copy all events once more, to find that nothing is left.
    while (events.some((event) => event[1].contentType)) subtokenize(events)
    return events
  }
}
