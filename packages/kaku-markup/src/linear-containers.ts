import type {Construct, Event, Extension, TokenizeContext} from 'micromark-util-types'

// More than micromark looks back over when it closes a container.
const kept = 64
const batch = 256

const shelves = new WeakMap<TokenizeContext, Array<Event>>()

const putBack: Construct = {
  partial: true,
  tokenize: (_effects, ok) => ok,
  resolveAll(events, context) {
    const recent = events.splice(0)
    for (const event of shelves.get(context) ?? []) events.push(event)
    for (const event of recent) events.push(event)
    return events
  }
}

/** Never matches. The first container of a document sets up the shelving. */
const watchDocument: Construct = {
  tokenize(effects, _ok, nok) {
    if (shelves.has(this)) return nok

    const shelf: Array<Event> = []
    const {flow} = this.parser
    shelves.set(this, shelf)

    // Each container starts a new flow, at a moment when no attempt holds an index into the events.
    this.parser.flow = (from) => {
      if (this.events.length > kept + batch) {
        for (const event of this.events.splice(0, this.events.length - kept)) shelf.push(event)
      }

      return flow(from)
    }

    return effects.attempt(putBack, nok)
  }
}

/**
 * micromark 4.0.3 copies all events of a document each time a list item or quote closes, which is
 * quadratic. This keeps finished events on a shelf until the end, so that there are few to copy.
 * Pinning micromark would not do: a package cannot choose the version that remark gets.
 */
export const linearContainers: Extension = {
  document: Object.fromEntries(
    [...'*+->0123456789'].map((marker) => [marker.charCodeAt(0), watchDocument])
  )
}
