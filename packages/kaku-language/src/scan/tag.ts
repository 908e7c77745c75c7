// A tag in its short form:
//
//   tag ::= opener fields ')'
import {describeTag} from '../tags/describe.js'
import {isAccepted} from '../tags/kinds.js'
import {playerSiteOf} from '../tags/ready/players.js'
import {plainValueOf} from '../tags/values.js'
import type {Settings, Tag} from '../types.js'
import {cleanUrl} from './clean.js'
import {decode} from './decode.js'
import {cutTag, type Field, readField} from './fields.js'
import {longestValue} from './keys.js'
import {openerAt, openingPieces, tagAt} from './opener.js'
import {endsLine, type Outline, partner, skipSpace, trimSpace, withoutPadding} from './outline.js'
import {isProse} from './prose.js'
import {nestingLimit, type Place, type Reading, type TagSyntax} from './reading.js'
import {withSmileys} from './smiley.js'

// In a caption: the opener of a tag with all before its words, the target of a link, a footnote's mark, HTML and emphasis.
const signsOfMarkup =
  /\(\w+: (?:[^\s()]+ (?:text|alt): )?([^()]*)\)|\]\([^()]*\)|\[\^[^\]]*\]|<[^<>]*>|(?<!\\)(?:!?\[|[\]*`~]|\b_+|_+\b)/g

/**
 * Read the tag whose `(` is at `open`.
 *
 * @returns Nothing for prose. A reading with a `fault` stays text. With `tooDeep` and `nestedLink`, so
 *   do the tags in it.
 * @throws What a custom tag's `element` throws, or a `TypeError` if that gives no element.
 */
export function readTag(outline: Outline, open: number, place: Place): Reading | undefined {
  const {source, settings} = outline
  const named = tagAt(source, open, settings)
  if (!named) return undefined

  const text = withSmileys(outline)
  const close = partner(text, open)
  const label = openerAt(source, open)
  const alone = place.startsLine && (close < 0 || endsLine(source, close + 1))
  let cut = cutTag(text, open, label, named)
  let typed = typedIn(source, cut.first)
  let mayBeProse = isProse({label, typed, alone, closes: close >= 0}, cut.syntax, text)
  const embed = embedFor(named, typed, settings)

  if (embed) {
    const asEmbed = cutTag(text, open, label, embed)
    const url = typedIn(source, asEmbed.first)

    if (!embed.value.validate?.(cleanUrl(url).replace(/^<|>$/g, ''))) {
      mayBeProse &&= isProse({label, typed: url, alone, closes: close >= 0}, asEmbed.syntax, text)
      cut = asEmbed
      typed = url
    }
  }

  if (mayBeProse && !place.isMeant) return undefined

  const {syntax, fields} = cut
  const {tag} = syntax
  const reading: Reading = {start: open, end: close < 0 ? -1 : close + 1, pieces: [], tag}

  if (close < 0) return {...reading, fault: 'unclosed'}
  if (place.depth >= nestingLimit) return {...reading, fault: 'tooDeep'}

  const pieces = openingPieces(open, label, tag)

  for (const field of fields) readField(text, field, syntax, pieces)
  pieces.push({type: 'marker', start: close, end: close + 1})

  const isEmpty = tag.value.kind === 'address' ? !syntax.value : !typed
  if (tag.value.required && isEmpty) return {...reading, fault: 'empty'}

  // A first value that is not among its `oneOf`, and has no default, leaves `element` nothing to work with. The tag stays text.
  if (
    !isAccepted(tag.value, syntax.value) &&
    plainValueOf(syntax, undefined, settings) === undefined
  )
    return {...reading, syntax, fault: 'noChoice'}

  fillFromMarkup(syntax, settings)

  const description = describeTag(syntax, settings)
  if (place.inLink && description.hasLink) return {...reading, fault: 'nestedLink'}

  const isBeforeNote = source.startsWith('[^', close + 1)
  const endsEarly = text.earlyEnds?.has(close)
  return {start: open, end: close + 1, pieces, tag, syntax, description, isBeforeNote, endsEarly}
}

function typedIn(source: string, field: Field): string {
  const start = skipSpace(source, field.start, field.end)
  return withoutPadding(source.slice(start, trimSpace(source, start, field.end)))
}

/** The tag that can play a `video` whose URL is a page of YouTube or Vimeo, unless the site has changed either tag. */
function embedFor(tag: Tag, typed: string, {tags, disabled}: Settings): Tag | undefined {
  const site = tag.name === 'video' && tag.isOurs && playerSiteOf(typed)
  const embed = site && !disabled.has(site) ? tags.get(site) : undefined
  return embed?.isOurs ? embed : undefined
}

/** Give each missing key that is declared with `from` the words of that other key, as a player is named by its caption. */
function fillFromMarkup({tag, attributes, values}: TagSyntax, settings: Settings): void {
  for (const [key, {from}] of tag.keys) {
    const markup = from && !attributes[key] && values.find((value) => value.key === from)?.text
    if (!markup) continue

    const words = withoutPadding(markup.slice(0, longestValue)).replace(signsOfMarkup, '$1')
    attributes[key] = decode(words, settings).trim()
  }
}
