import {h} from '../element/h.js'
import type {Element, Markup, TagDeclaration} from '../types.js'
import {defineTag} from './declare.js'

const videoTypes = new Map([
  ['mp4', 'mp4'],
  ['m4v', 'mp4'],
  ['webm', 'webm'],
  ['ogv', 'ogg'],
  ['mov', 'quicktime']
])

const audioTypes = new Map([
  ['mp3', 'mpeg'],
  ['ogg', 'ogg'],
  ['oga', 'ogg'],
  ['opus', 'ogg'],
  ['wav', 'wav'],
  ['flac', 'flac'],
  ['m4a', 'mp4'],
  ['aac', 'aac']
])

const imageExtension = /^(?:a?png|jpe?g|gif|webp|avif|svg|bmp|ico|tiff?|jxl|heic)$/

/** The six tags of the language. They are declared as a user's own are. */
export const builtInTags: Readonly<Record<string, TagDeclaration>> = {
  link: defineTag({
    value: 'address',
    keys: {text: 'markup', label: 'string', title: 'string'},
    bare: (word, alone) => (alone && !!word) || /^(?:https?:\/\/|mailto:|\.{0,2}\/|#)/i.test(word),
    element: (href, {text, label, title}, {typed}) =>
      h('a', {href, ariaLabel: label || undefined, title: title || undefined}, text ?? typed.value)
  }),
  image: defineTag({
    value: 'address',
    keys: {alt: {kind: 'string', required: true}, figcaption: 'markup'},
    bare: (word, alone) => (alone && !!word) || imageExtension.test(extension(word)),
    element: (src, {alt = '', figcaption}) => captioned(h('img', {src, alt}), figcaption)
  }),
  video: defineTag({
    value: 'address',
    keys: {autoplay: {kind: 'flag', aliases: ['g']}, figcaption: 'markup'},
    node: 'kakuVideo',
    bare: (word, alone) => (alone && !!word) || videoTypes.has(extension(word)),
    element: (src, {autoplay, figcaption}) =>
      captioned(
        h('video', {
          controls: !autoplay,
          autoPlay: autoplay,
          playsInline: autoplay,
          loop: autoplay,
          muted: autoplay,
          preload: 'metadata',
          src,
          type: `video/${videoTypes.get(extension(src)) ?? 'mp4'}`
        }),
        figcaption
      )
  }),
  audio: defineTag({
    value: 'address',
    keys: {figcaption: 'markup'},
    node: 'kakuAudio',
    bare: (word, alone) => (alone && !!word) || audioTypes.has(extension(word)),
    element: (src, {figcaption}) =>
      captioned(
        h('audio', {
          controls: true,
          preload: 'metadata',
          src,
          type: `audio/${audioTypes.get(extension(src)) ?? 'mpeg'}`
        }),
        figcaption
      )
  }),
  quote: defineTag({
    value: 'markup',
    keys: {author: 'markup', source: 'markup', link: 'address'},
    block: true,
    node: 'kakuQuote',
    bare: (_, alone) => alone,
    element(text, {author, source, link}, {typed}) {
      const last = source ?? author ?? (typed.keys.link as string | undefined)

      return h(
        'figure',
        {},
        h('blockquote', {cite: link}, text),
        last &&
          h(
            'figcaption',
            {},
            author && '— ',
            source && author,
            source && author && ', ',
            link === undefined ? last : h('a', {href: link}, last)
          )
      )
    }
  }),
  details: defineTag({
    value: 'markup',
    keys: {summary: {kind: 'markup', required: true}},
    block: true,
    node: 'kakuDetails',
    element: (text, {summary}, {labels}) =>
      h('details', {}, h('summary', {}, summary ?? labels.details), text)
  })
}

/** What the `extras` option lays over them. A plain key becomes the attribute of its name. */
export const extraKeys: Readonly<Record<string, TagDeclaration>> = {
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

function captioned(media: Element, caption: Markup | undefined): Element {
  return caption ? h('figure', {}, media, h('figcaption', {}, caption)) : media
}

function extension(address: string): string {
  return /^[^?#]*\.(\w+)(?:[?#]|$)/.exec(address)?.[1]?.toLowerCase() ?? ''
}
