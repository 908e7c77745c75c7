// Warnings about text that was meant as a tag and is none, such as `(imgae: a.png)`. It has no reading.
import {openLongForm} from '../scan/long-form.js'
import {namePattern} from '../scan/name.js'
import {outline} from '../scan/outline.js'
import {readTag, tagAt} from '../scan/tag.js'
import type {Settings} from '../types.js'
import {warningsOf} from './index.js'
import {isForeignKey, keyTypos} from './keys.js'
import {isOneTypoFrom} from './near-key.js'
import {markRun} from './scripts.js'
import type {Warning} from './warning.js'

const opener = new RegExp(`\\((?=[\\w-]{2})(${namePattern})([^\\S\\n]?)([:：])(?!//)`, 'iy')
const anyOpener = new RegExp(`\\(${namePattern}:`, 'i')
const otherNames = new Map([['img', 'image']])
const inSentence = {depth: 0, inLink: false, startsLine: false}
const certainSlips = /^(?:direction-mark|full-width-colon|unspaced-key)$/
const longestTag = 1000

/**
 * Find what is wrong with the `(` at `open`, which is text, if it was clearly meant to open a tag.
 *
 * @returns Warnings whose indices are in `source`.
 */
export function warningsAt(source: string, open: number, settings: Settings): Array<Warning> {
  opener.lastIndex = open
  const [head, typed = '', gap, colon] = opener.exec(source) ?? []
  const names = [...settings.tags.keys()].filter((name) => !settings.disabled.has(name))
  const name =
    names.find((known) => known === typed.toLowerCase()) ??
    names.find(
      (known) => otherNames.get(typed) === known || isOneTypoFrom(typed.toLowerCase(), known)
    )
  if (!head || !name) return []

  const rest = source.slice(open + head.length, open + longestTag).replace(/\n\s*\n.*/s, '')
  const read = (dialect: Settings['dialect']): ReturnType<typeof readTag> =>
    readTag(outline(`(${name}:${rest}`, {...settings, dialect}), 0, inSentence)

  // `mixed` takes `(image: a.png atl: A)` for prose, since it has no key. `kaku` reads it as a tag.
  const loose = read('kaku')?.syntax
  const firstWord = loose?.value.replace(/\s.*/s, '').replace(markRun, '') ?? ''
  const isAddressed = loose?.tag.value.kind === 'address' && loose.tag.bare(firstWord, false)
  // In markup, as in `(quote: 好。author: A)`, only a slip that is certain tells a tag from prose.
  const typos = (loose?.given.size === 0 ? keyTypos(loose, settings) : []).filter(
    ({warning}) => isAddressed || certainSlips.test(warning.ruleId)
  )

  if (name === typed.toLowerCase() && !gap && colon === ':') {
    return (settings.dialect === 'mixed' && name === typed ? typos : []).flatMap(({warning}) => {
      const [start, end] = [open + (warning.start ?? 0), open + (warning.end ?? 0)]
      const mayBeProse =
        warning.ruleId === 'mistyped-key' && !isForeignKey(source.slice(start, end))
      return mayBeProse ? [] : {...warning, start, end}
    })
  }

  const fixed = read('mixed')
  const syntax =
    fixed?.syntax ??
    openLongForm(outline(`(${name}:${rest.replace(/[\r\n].*/s, '')}`, settings), 0)?.syntax
  // "(links: https://…)" is prose.
  const needsKey =
    typed !== typed.toLowerCase() || typed === `${name}s` || syntax?.tag.value.kind !== 'address'
  if (typos.length === 0 && (!syntax || (needsKey && syntax.given.size === 0))) return []

  const place = {start: open + 1, end: open + head.length - 1}

  if (colon === '：') {
    const reason = `\`(${typed}：\` is text, since it has a full-width colon; write \`(${name}:\``
    const expected = `${name}:${/^\S/.test(rest) ? ' ' : ''}`
    return [{ruleId: 'full-width-colon', reason, ...place, end: open + head.length, expected}]
  }

  if (name === typed.toLowerCase()) {
    const reason = `\`(${typed} :\` is text, since a tag has no space before its colon; write \`(${name}:\``
    return [{ruleId: 'spaced-key', reason, ...place, expected: name}]
  }

  // `(vimeo: https://vimeo.com/1)` is one letter from `video`, but would not play as one.
  const wouldWarn = (fixed?.syntax ? warningsOf(fixed, settings) : []).some(
    ({ruleId, expected}) => expected === undefined && !ruleId.startsWith('missing-')
  )
  const reason = `\`${typed}\` is not a tag, and stays text; did you mean \`${name}\`?`

  return [{ruleId: 'mistyped-tag', reason, ...place, expected: wouldWarn ? undefined : name}]
}

// Where a tag in raw HTML is no mistake: in comments, code, scripts and attributes.
const verbatim =
  /<!--.*?(?:-->|$)|<(code|kbd|pre|samp|script|style|textarea)\b.*?(?:<\/\1\s*>|$)|<[!/?a-z][^<>]*>/gis

/**
 * Find the tags in a block of raw HTML, where they stay text.
 *
 * @returns Warnings whose indices are in `html`.
 */
export function warningsInHtml(html: string, settings: Settings): Array<Warning> {
  if (!anyOpener.test(html)) return []

  const source = html.replace(verbatim, ({length}) => ' '.repeat(length))
  const text = outline(source, {...settings, dialect: 'mixed'})
  const warnings: Array<Warning> = []

  for (let start = source.indexOf('('); start >= 0; start = source.indexOf('(', start + 1)) {
    if (!tagAt(source, start, settings) || source[start - 1] === '\\') continue

    const startsLine = /\n[ \t]*$/.test(html.slice(Math.max(start - 80, 0), start))
    const {tag, syntax, end = 0} = readTag(text, start, {...inSentence, startsLine}) ?? {}
    if (!syntax) continue

    const reason = `\`(${tag?.name}:\` is in a block of HTML, and stays text; leave a blank line between it and the HTML`
    warnings.push({ruleId: 'tag-in-html', reason, start, end})
    start = end - 1
  }

  return warnings
}
