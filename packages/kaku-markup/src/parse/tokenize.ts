import {parse, preprocess} from 'micromark'
import {subtokenize} from 'micromark-util-subtokenize'
import type {Event, Extension} from 'micromark-util-types'
import {extensionsFor} from './host-syntax.js'
import {depthGuard} from './limits.js'
import {linearContainers} from './linear-containers.js'

/** @param depth With `'blocks'`, the text of paragraphs is not read. */
export function tokenize(
  source: string,
  extensions: Array<Extension>,
  depth?: 'blocks'
): Array<Event> {
  const needed = [...extensionsFor(source, extensions), linearContainers, ...depthGuard(source)]
  const events = parse({extensions: needed})
    .document()
    .write(preprocess()(source, undefined, true))

  // micromark's `postprocess` does this loop too, but copies all events in a last, empty round.
  if (depth === 'blocks') subtokenize(events)
  else while (events.some((event) => event[1].contentType)) subtokenize(events)
  return events
}
