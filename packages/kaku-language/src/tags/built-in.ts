import {h} from '../element/h.js'
import type {KeyDeclarations, TagDeclaration} from '../types.js'
import {defineTag} from './declare.js'
import {looksLikeUrl} from './kinds.js'
import {laidOut, layoutKeys} from './layout.js'
import {extension, formatOf, player} from './media.js'

const imageExtension = /^(?:a?png|jpe?g|gif|webp|avif|svg|bmp|ico|tiff?|jxl|heic)$/

// What a stranger may say of a link. `opener` would give the other page a handle on the site's window.
const safeRelations =
  'alternate|author|bookmark|external|help|license|me|next|nofollow|noopener|noreferrer|prev|privacy-policy|search|sponsored|tag|terms-of-service|ugc'
const safeRel = listOf(safeRelations)
const knownRel = listOf(`${safeRelations}|footnote|lightbox|opener|prefetch|preload|tooltip`)

const caption = {kind: 'markup', aliases: ['caption']} as const
const url = {kind: 'address', fits: looksLikeUrl} as const
// In a caption, "captions: they help" is prose, and "captions: a.vtt" is a key.
const urls = {kind: 'addresses', fits: (list: string) => /^(?:<|\S*[./]\w\w)/.test(list)} as const
const className = {kind: 'string', extra: true} as const

const playerKeys = {
  figcaption: caption,
  controls: 'flag',
  loop: 'flag',
  muted: 'flag',
  fallback: urls
} satisfies KeyDeclarations

const everyday =
  'align caption captions class controls fallback height link loop muted poster title width'.split(
    ' '
  )

/** The six tags of the language. They are declared as a user's own are. */
export const builtInTags: Readonly<Record<string, TagDeclaration>> = {
  link: defineTag({
    value: 'address',
    keys: {
      text: 'markup',
      label: 'string',
      title: 'string',
      target: {kind: 'string', fits: (value) => /^_[a-z]+$/.test(value), safe: /^_blank$/},
      rel: {kind: 'string', fits: (value) => knownRel.test(value), safe: safeRel},
      class: className
    },
    bare: (word, alone) => (alone && !!word) || /^(?:https?:\/\/|mailto:|\.{0,2}\/|#)/i.test(word),
    element: (href, {text, label, title, target, rel, class: className}, {typed}) =>
      h(
        'a',
        {href, ariaLabel: label || undefined, title: title || undefined, target, rel, className},
        text ?? typed.value
      )
  }),
  image: defineTag({
    value: 'address',
    keys: {
      alt: {kind: 'string', required: true},
      figcaption: caption,
      ...layoutKeys,
      class: className,
      title: 'string',
      link: url
    },
    everyday,
    bare: (word, alone) => (alone && !!word) || imageExtension.test(extension(word)),
    element(src, keys) {
      const {alt = '', title, link} = keys
      const image = h('img', {src, alt, className: keys.class, title: title || undefined})
      return laidOut(image, link === undefined ? image : h('a', {href: link}, image), keys)
    }
  }),
  video: defineTag({
    value: 'address',
    keys: {
      autoplay: {kind: 'flag', aliases: ['g']},
      ...playerKeys,
      captions: urls,
      poster: url,
      ...layoutKeys
    },
    node: 'kakuVideo',
    everyday,
    bare: (word, alone) => (alone && !!word) || !!formatOf('video', word),
    element: player('video')
  }),
  audio: defineTag({
    value: 'address',
    keys: playerKeys,
    node: 'kakuAudio',
    everyday,
    bare: (word, alone) => (alone && !!word) || !!formatOf('audio', word),
    element: player('audio')
  }),
  quote: defineTag({
    value: 'markup',
    keys: {
      author: 'markup',
      source: 'markup',
      link: {
        kind: 'address',
        aliases: ['url'],
        // After the author, one word is the name of a page. In the text, "The missing link: evolution" is prose.
        fits: (value, isInText) => looksLikeUrl(value) || (!isInText && /^[^\sA-Z]+$/.test(value))
      }
    },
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
    keys: {summary: {kind: 'markup', required: true}, open: 'boolean'},
    block: true,
    node: 'kakuDetails',
    // "(details: docs/design.md)" is prose, even alone on its line.
    bare: false,
    element: (text, {summary, open}, {labels}) =>
      h('details', open ? {open} : {}, h('summary', {}, summary ?? labels.details), text)
  })
}

/** A pattern for some of these words, with spaces between. */
function listOf(words: string): RegExp {
  return new RegExp(`^(?:${words})(?: +(?:${words}))*$`)
}
