// Addresses that are read, but cannot be what was meant.
import {safeAddress, tagAddress} from '../element/address.js'
import type {TagSyntax, TypedValue} from '../scan/reading.js'
import {writesUrl} from '../tags/describe.js'
import {declarationOf} from '../tags/kinds.js'
import type {Settings} from '../types.js'
import {printable} from './printable.js'
import type {Finding} from './warning.js'

// A page of a site that plays media, such as `https://youtu.be/a`. An address with an extension is a file.
const mediaPage =
  /^(?:https?:)?\/\/(?:(?:www|m|music|open|player)\.)?(?:youtube(?:-nocookie)?\.com|youtu\.be|vimeo\.com|dailymotion\.com|dai\.ly|twitch\.tv|tiktok\.com|bilibili\.com|loom\.com|soundcloud\.com|spotify\.com)\/(?![^?#]*\.\w{3,4}(?:[?#]|$))/i

/** URLs that a browser would wrongly look for beside the page, such as `example.com/a`, each with its advice. */
const notFiles: Array<[ruleId: string, pattern: RegExp, fix: string]> = [
  ['missing-scheme', /^(?:[a-z\d-]+\.)+(?:com|net|org)(?:[/?#]|$)/i, 'put `https://` before it'],
  ['reference-as-address', /^\[[^\]]+](?:\(.*\)|\[.*])?$/, 'a tag takes the URL itself'],
  ['windows-path', /^[a-z]:[\\/]/i, 'copy the file into the site, and give its path from the page']
]

/**
 * Find what is wrong with one address of a tag.
 *
 * @param typed It as it was typed, for the range of a fix.
 * @param holdsTypo Whether a mistyped key is in it, and so has been reported.
 */
export function addressWarning(
  address: string,
  typed: Omit<TypedValue, 'spaced'>,
  holdsTypo: boolean,
  syntax: TagSyntax,
  settings: Settings
): Finding | undefined {
  const {tag} = syntax
  // Some hosts of MDX take `<my page.html>` for JSX before Kaku sees it.
  const {mdx} = syntax.foreign
  const {key, text, start, bracketed} = typed
  const shown = (): string => `The URL \`${printable(address.slice(0, 80))}\``

  if (!address) {
    const reason = `\`${key ?? tag.name}:\` has no URL, and is left out; put one after the colon`
    return {ruleId: 'empty-address', reason}
  }

  if (!tagAddress(address, settings)) {
    const cause = safeAddress(address, settings)
      ? "is refused by the site's `validateLink`"
      : 'could run code or read a file'
    const reason = `The URL in \`${tag.name}\` ${cause}, and is left out; use \`https:\` or a path`
    return {ruleId: 'unsafe-address', reason}
  }

  if (!key && (tag.name === 'audio' || tag.name === 'video') && mediaPage.test(address)) {
    const reason = `This URL is a page, and no ${tag.name} file, so nothing will play; use a \`link\`, or a tag that embeds it, such as \`youtube\``
    return {ruleId: 'page-as-media', reason}
  }

  if (holdsTypo || bracketed) return undefined

  const range = {start, end: start + text.length}
  const [ruleId, , fix] = notFiles.find(([, pattern]) => pattern.test(address.slice(0, 300))) ?? []

  if (ruleId && writesUrl(syntax, address, settings))
    return {ruleId, reason: `${shown()} leads nowhere on the site; ${fix}`, ...range}
  if (!/\s/.test(address)) return undefined

  const keys = [...tag.keys.keys()].join(', ')
  const isList = declarationOf(tag, key).kind === 'addresses'
  const advice = isList ? 'list the files with commas between them, or ' : ''
  const reason = `${shown()} holds white space; ${advice}write \`%20\`, ${mdx ? '' : 'put it in `<` and `>`, '}or check the keys (\`${tag.name}\` has: ${keys})`
  return {ruleId: 'space-in-address', reason}
}
