import {parse, preprocess} from 'micromark'
import {subtokenize} from 'micromark-util-subtokenize'
import type {Event, Extension} from 'micromark-util-types'
import {depthGuard} from './limits.js'
import {linearContainers} from './linear-containers.js'

export function tokenize(source: string, extensions: Array<Extension>): Array<Event> {
  const events = parse({extensions: [...extensions, linearContainers, ...depthGuard(source)]})
    .document()
    .write(preprocess()(source, undefined, true))

  // `postprocess` would copy all events once more, to find that nothing is left.
  while (events.some((event) => event[1].contentType)) subtokenize(events)
  return events
}
