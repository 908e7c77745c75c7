// What the site has added to its parser. Only the name of a rule tells which plugin is there.
import type {Settings} from 'kaku-language'
import type {MarkdownIt, Ruler} from './host.js'

/** Whether a chain has a rule that is on, and whose name matches. */
export function hasRule(ruler: Ruler<unknown>, name: RegExp): boolean {
  return ruler.__rules__.some((rule) => rule.enabled && name.test(rule.name))
}

/** The site's syntax that hides Kaku's: with a plugin for maths, no tag ends in `$[0,1)$`. */
export function foreignOf(md: MarkdownIt): Settings['foreign'] {
  return hasRule(md.inline.ruler, /^(?:math|katex).?inline/i) ? {dollars: 1} : undefined
}

/** Hold the addresses of tags to the hooks that the site's own links go through. */
export function linkHooks(md: MarkdownIt, settings: Settings): Settings['hostAddress'] {
  let [lastTyped, lastAddress] = ['', '']

  // The warnings ask about an address right after its element has, and the host's hooks are slow.
  return (typed) => {
    if (typed !== lastTyped) lastAddress = throughHooks(typed)
    lastTyped = typed
    return lastAddress
  }

  function throughHooks(typed: string): string {
    const address = md.normalizeLink(typed)
    // Kaku allows AVIF wherever it allows PNG. markdown-it's own list of images is older than that.
    const probe = /^data:image\/avif/i.test(address) ? 'data:image/png;' : address

    return settings.allowDangerousProtocol || md.validateLink(probe) ? address : ''
  }
}
