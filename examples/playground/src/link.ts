// A link's fragment is `#DIALECT+SWITCH+…/TEXT`, with the text deflated, in base64. It may have no switches.
import type {Content} from './messages.js'
import {allSwitches} from './options.js'

const longestText = 2_000_000

/** The fragment of a URL that holds a document. A fragment is never sent to a server. */
export async function toFragment({source, dialect, switches}: Content): Promise<string> {
  const stream = new Blob([source]).stream().pipeThrough(new CompressionStream('deflate'))
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))

  return `#${[dialect, ...switches].join('+')}/${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

/** The document in a fragment. Throws if it is damaged. */
export async function fromFragment(fragment: string): Promise<Content> {
  // Mail and chat programs encode `+` and `/`, or make a space of `+`.
  const decoded = fragment.replace(/%2B|%20/gi, '+').replace(/%2F/gi, '/')
  // What follows the text is a part of the sentence that the link was pasted from, such as a full stop.
  const [, dialect, names = '', data] = /^#(kaku|mixed)([+\w]*)\/([\w-]+)/.exec(decoded) ?? []
  if (!data) throw new Error('The link has no text')

  const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
    byte.charCodeAt(0)
  )
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(new TextDecoderStream())
    .getReader()
  let source = ''

  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    source += part.value
    if (source.length > longestText) throw new Error('The text is too long')
  }

  const switches = allSwitches.filter((name) => names.split('+').includes(name))
  return {source, dialect: dialect as Content['dialect'], switches}
}
