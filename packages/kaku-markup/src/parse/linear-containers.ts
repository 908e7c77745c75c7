import type {Construct, Create, Event, Extension, TokenizeContext} from 'micromark-util-types'

// How many events stay in place: more than micromark looks back over when it closes a container.
const kept = 64
const batch = 256

/** The events that are put aside, and what the parser had before. */
interface Shelf {
  events: Array<Event>
  flow: Create
}

const shelves = new WeakMap<TokenizeContext, Shelf>()

const putBack: Construct = {
  partial: true,
  tokenize: (_effects, ok) => ok,
  resolveAll(events, context) {
    const shelf = shelves.get(context) as Shelf
    const recent = events.splice(0)
    for (const event of shelf.events) events.push(event)
    for (const event of recent) events.push(event)
    // V8 keeps a parser until its next full collection, and would keep the document with it.
    context.parser.flow = shelf.flow
    return events
  }
}

/** Never matches. The first container of a document sets up the shelving. */
const watchDocument: Construct = {
  tokenize(effects, _ok, nok) {
    if (shelves.has(this)) return nok

    const self = this
    const shelf: Shelf = {events: [], flow: self.parser.flow}

    shelves.set(self, shelf)
    self.parser.flow = shelveAndFlow

    return effects.attempt(putBack, nok)

    // Each container starts a new flow, at a moment when no attempt holds an index into the events.
    function shelveAndFlow(from?: Parameters<Create>[0]): TokenizeContext {
      const {events} = self

      if (events.length > kept + batch) {
        for (const event of events.splice(0, events.length - kept)) shelf.events.push(event)
      }

      return shelf.flow(from)
    }
  }
}

/**
 * micromark 4.0.3 copies all events of a document each time a list item or quote closes, which is
 * quadratic. This keeps finished events on a shelf until the end, so that there are few to copy.
 * Pinning micromark would not do: a package cannot choose the version that remark gets.
 * It must be the last extension, which is tried first: a construct that matches ends the search.
 */
export const linearContainers: Extension = {
  document: Object.fromEntries(
    [...'*+->?[0123456789'].map((marker) => [marker.charCodeAt(0), watchDocument])
  )
}
