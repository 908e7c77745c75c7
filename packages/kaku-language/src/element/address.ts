import type {Settings} from '../types.js'

// A fast path for nearly all addresses, which are safe and have nothing to encode.
const plainAddress = /^(?:https?:|[/#.])[\w!#$&-;=?@~]*$/

/** Whether a browser could run the address, or read a local file through it. */
export function isUnsafeAddress(address: string): boolean {
  if (/^data:image\/(?:png|gif|jpeg|webp|avif)[;,]/i.test(address)) return false

  // Browsers skip control characters, as in `java\tscript:`. `&#1;` has been decoded to U+FFFD.
  return /^(?:javascript|vbscript|file|data):/i.test(address.replace(/[\p{Cc}\s\ufffd]/gu, ''))
}

/**
 * An address as it goes in an attribute.
 *
 * @returns It percent-encoded. Empty if it is unsafe, unless `allowDangerousProtocol` is on.
 */
export function safeAddress(
  address: string,
  settings: Pick<Settings, 'allowDangerousProtocol'>
): string {
  if (plainAddress.test(address)) return address
  return !settings.allowDangerousProtocol && isUnsafeAddress(address) ? '' : encode(address)
}

/** An address in a tag as it goes in an attribute: `safeAddress`, and then the host's own rule. */
export function tagAddress(address: string, settings: Settings): string {
  const safe = safeAddress(address, settings)
  if (!safe || !settings.hostAddress) return safe

  const given = settings.hostAddress(address)
  return given === safe ? safe : encode(given)
}

/** Percent-encode what an address cannot hold, but not what is encoded already. */
function encode(address: string): string {
  return address.replace(/%(?![\da-z]{2})|[^\w!#$%&-;=?@~]+/gi, (characters) =>
    encodeURIComponent(characters.replace(/\p{Cs}/gu, '\ufffd'))
  )
}
