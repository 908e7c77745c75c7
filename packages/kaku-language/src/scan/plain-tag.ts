// Nearly all tags are plain: a URL, and keys whose values are words.
//
//   (link: https://a.example text: A page title: Tea)
//
// Such a tag holds no sign that any rule of spelling, prose or warnings asks about. So it needs no outline of the
// text around it, and no check. The table of tags says which tags and keys can be plain, and a property test holds
// this reading to that of `readTag`.
import {describeTag} from '../tags/describe.js'
import {holdsProse, isFileName} from '../tags/kinds.js'
import type {Settings, Tag} from '../types.js'
import {createSyntax} from './fields.js'
import {marks, namePattern} from './name.js'
import {nestingLimit, type Piece, type Place, type Reading} from './reading.js'
import {endsPoint} from './smiley.js'

// `(name: ` and a URL with nothing to clean or decode.
const head = new RegExp(String.raw`\((${namePattern}): ([\w/#.][\w!#%'*+,./:=?@~-]*)(?<!,)`, 'y')
const webUrl = /^(?:https?:\/\/|[/#])/
const relativePath = /^(?!www\.)[\w./-]+$/
// A word, in which a code span may hold a colon or a space.
const word = String.raw`(?:[^\s\0()[{<\\\x60$&:：;=${marks}]|\x60[^\x60()\n\0]+\x60(?!\x60))+`
// ` key: words`, up to the next key or the closer.
const field = new RegExp(
  String.raw` (${namePattern}): (${word}(?: ${word}){0,200}?)(?<![,，、])(?= ${namePattern}: |\)(?!\[))`,
  'y'
)

/**
 * Read the tag whose `(` is at `open`, if it is plain.
 *
 * @returns What `readTag` gives, but marked as `isPlain`. Nothing if `readTag` has to be asked.
 */
export function readPlainTag(
  source: string,
  open: number,
  place: Omit<Place, 'startsLine'>,
  settings: Settings
): Reading | undefined {
  head.lastIndex = open
  const {1: name = '', 2: url = ''} = head.exec(source) ?? []
  const tag = settings.tags.get(name)

  if (!tag || !takesAnyUrl(tag) || settings.disabled.has(name)) return undefined
  if (place.inLink || place.depth >= nestingLimit) return undefined
  if (!webUrl.test(url) && !(relativePath.test(url) && isFileName(url))) return undefined

  const syntax = createSyntax(tag, {foreign: settings.foreign ?? {}})
  const pieces: Array<Piece> = [
    {type: 'opener', start: open, end: open + 1},
    {type: 'name', start: open + 1, end: open + name.length + 2}
  ]
  let end = head.lastIndex

  syntax.value = url
  pieces.push({type: 'address', start: end - url.length, end, key: undefined, text: url})

  while (source[end] === ' ') {
    field.lastIndex = end
    const {1: key = '', 2: text = ''} = field.exec(source) ?? []
    const declaration = tag.keys.get(key)
    if (!declaration || !holdsProse(declaration) || declaration.when || syntax.given.has(key))
      return undefined

    const type = declaration.kind === 'markup' ? 'markup' : 'string'

    pieces.push({type: 'key', start: end + 1, end: end + key.length + 2, key})
    end = field.lastIndex
    pieces.push({type, start: end - text.length, end, key, text})
    syntax.given.add(key)
    syntax.hasRareKey ||= !tag.everyday?.includes(key)
    if (type === 'markup') syntax.slots.push(key)
    else syntax.attributes[key] = text
  }

  if (!syntax.hasRareKey || endsPoint(source, end) || settings.hostAddress?.(url) === '')
    return undefined

  if (!tag.neededKeys.every((key) => syntax.given.has(key))) return undefined

  pieces.push({type: 'marker', start: end, end: end + 1})

  const description = describeTag(syntax, settings)
  return {start: open, end: end + 1, pieces, tag, syntax, description, isPlain: true}
}

/** Whether a tag's first value is a URL that nothing checks, and that no flag can follow. */
function takesAnyUrl({value, hasFlags}: Tag): boolean {
  return value.kind === 'address' && !value.oneOf && !value.validate && !hasFlags
}
