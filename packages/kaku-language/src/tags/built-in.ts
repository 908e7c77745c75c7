import {h} from '../element/h.js'
import type {Markup, TagDeclaration} from '../types.js'
import {defineTag} from './declare.js'
import {captioned, extension, formatOf, player} from './media.js'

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
    bare: (word, alone) => (alone && !!word) || !!formatOf('video', word),
    element: player('video')
  }),
  audio: defineTag({
    value: 'address',
    keys: {figcaption: 'markup'},
    node: 'kakuAudio',
    bare: (word, alone) => (alone && !!word) || !!formatOf('audio', word),
    element: player('audio')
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
    // "(details: docs/design.md)" is prose, even alone on its line.
    bare: false,
    // `open` needs `extras`.
    element: (text, {summary, open}: {summary?: Markup; open?: string}, {labels}) =>
      h(
        'details',
        open === 'true' ? {open: true} : {},
        h('summary', {}, summary ?? labels.details),
        text
      )
  })
}
