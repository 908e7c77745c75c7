import type {TagSyntax} from '../scan/reading.js'
import {looksLikeUrl} from '../tags/kinds.js'
import {isOneTypoFrom} from './near-key.js'
import type {Typo} from './warning.js'

/** The warning for a word that was meant as a flag, and is in the first value: `a.mp4 autopaly`. */
export function flagTypos({tag, values: [first]}: TagSyntax): Array<Typo> {
  if (!first || !tag.hasFlags) return []

  const [, value = '', rest = ''] = /^(\S+)(\s[a-z\s,]*)$/i.exec(first.text) ?? []
  const flags = [...tag.keys].flatMap(([key, {kind}]) => (kind === 'flag' ? key : []))
  const nearFlag = (word: string): string | undefined =>
    flags.find((flag) => flag.length > 3 && isOneTypoFrom(word.toLowerCase(), flag))
  const others = (rest.match(/\w+/g) ?? []).filter((one) => !tag.spellings.has(one))
  const [word] = others
  // "(audio: volume control)" has no URL.
  if (!word || !others.every(nearFlag) || (tag.everyday && !looksLikeUrl(value))) return []

  const start = first.start + value.length + rest.indexOf(word)
  const change = nearFlag(word)
  const reason = `\`${word}\` is not a flag of \`${tag.name}\`, so the page shows the tag as text, or a broken URL; did you mean \`${change}\`?`
  const warning = {ruleId: 'mistyped-key', reason, start, end: start + word.length, change}

  return [{key: undefined, warning}]
}
