// What the `extras` option lays over the built-in tags.
import {h} from '../element/h.js'
import type {KeyDeclarations, Options, TagDeclaration, ValueDeclaration} from '../types.js'
import {builtInTags} from './built-in.js'
import {declareValue, defineTag} from './declare.js'
import {captioned} from './media.js'

type Layer = Readonly<Record<string, TagDeclaration>>

// In a caption, "captions: they help" is prose, and "captions: a.vtt" is a key.
const addresses: ValueDeclaration = {kind: 'addresses', when: /^\s*(?:<|\S*[./]\w)/}

const playerKeys: KeyDeclarations = {
  figcaption: {kind: 'markup', aliases: ['caption']},
  controls: 'flag',
  loop: 'flag',
  muted: 'flag',
  fallback: addresses
}

/** Keys that the built-in elements read. */
const elementKeys: Readonly<Record<string, KeyDeclarations>> = {
  video: {...playerKeys, captions: addresses},
  audio: playerKeys,
  details: {open: {kind: 'string', when: /^\s*(?:true|false)\s*(?:$|\)|\ssummary:)/}}
}

/** Keys that become the attribute of their name, and those of `image`. */
const attributeKeys: Layer = {
  link: {keys: {target: 'string', rel: 'string', class: 'string'}},
  image: defineTag({
    value: 'address',
    keys: {
      alt: 'string',
      figcaption: {kind: 'markup', aliases: ['caption']},
      width: 'string',
      height: 'string',
      class: 'string',
      title: 'string',
      link: 'address'
    },
    element(src, {alt = '', figcaption, width, height, class: className, title, link}) {
      const image = h('img', {src, alt, width, height, className, title: title || undefined})
      return captioned(link === undefined ? image : h('a', {href: link}, image), figcaption)
    }
  }),
  video: {keys: {poster: 'address', width: 'string', height: 'string'}}
}

/**
 * The declarations that `extras` adds, each to be laid over the one before.
 *
 * @param own The user's tags. A site that has declared `loop` or `captions` by itself keeps its own.
 */
export function extraLayers(own?: Options['tags']): Array<Layer> {
  const layer = Object.entries(elementKeys).map(([name, keys]) => {
    const taken = spellingsOf(own?.[name]?.keys)
    const free = Object.entries(keys).filter(([key, value]) =>
      spellingsOf({[key]: value}).every((word) => !taken.includes(word))
    )

    return [name, {keys: Object.fromEntries(free), element: builtInTags[name]?.element}]
  })

  return [Object.fromEntries(layer), attributeKeys]
}

/** Each word that can be typed for these keys. */
export function spellingsOf(keys?: KeyDeclarations): Array<string> {
  return Object.entries(keys ?? {}).flatMap(([key, value]) => [
    key,
    ...(declareValue(value).aliases ?? [])
  ])
}
