// Keys that a tag lacks, and that writers bring from HTML, from KirbyText or from another tag.
import type {Tag} from '../types.js'

const classes =
  /^(?!(?:.* )?(?:an?|and|in|is|of|the|to|we|you)(?: |$))[a-z_-][\w-]*(?: [a-z_-][\w-]*){0,5}$/

/** Some keys, with what their values look like. */
const foreignKeys: ReadonlyArray<[key: RegExp, value: RegExp]> = [
  [/^target$/, /^["']?(?:_\w+|blank|self|new)["']?$/],
  [/^rel$/, /^(?:no[a-z]+|sponsored|ugc)\b/],
  [/^style$/, /^[\w-]+\s*$|[;:]/],
  [/^(?:loading|preload)$/, /^(?:lazy|eager|auto|metadata|none)$/],
  [/^lang$/, /^[a-z]{2}(?:-\w+)?$/],
  [/^id$/, /^[a-z][\w-]*$/],
  [/^role$/, /^(?:button|link|img|presentation|none)$/],
  [
    /^(?:m(?:ax|in)-)?(?:width|height)$|^sizes$/,
    /^["']?(?:\d[\d.]*(?:px|%|r?em|v[hw])?|auto)["']?$/
  ],
  [/^(?:img|link)?class$/, classes],
  [/^(?:popup|download|autoplay|playsinline)$/, /^(?:true|yes|false|no)$/i],
  [
    /^(?:poster|link|href|src|srcset|cite)$/,
    /^(?:https?:\/\/|\.{0,2}\/|#)\S*$|^\S+\.\w{2,4}$|^self$/
  ]
]

/**
 * Whether `word:` is such a key, and no word of prose.
 *
 * @param where `url` holds no prose. `noun` is text after a word such as "the".
 */
export function isForeignKey(
  word: string,
  value: string,
  tag: Tag,
  where: 'noun' | 'text' | 'url'
): boolean {
  // These keys can have any words as their value, so after prose they are reported only in tags for media.
  if (word === 'alt' || word === 'caption' || word === 'title')
    return where === 'url' || (where === 'text' && !!tag.everyday && !!value)

  const pattern = foreignKeys.find(([key]) => key.test(word))?.[1]
  // The values of these can be plain words: "the class: history".
  const mayBeProse = where === 'noun' && /^(?:class|id|lang|link|style)$/.test(word)
  return !!pattern && (where === 'url' || (pattern.test(value) && !mayBeProse))
}
