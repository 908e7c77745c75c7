import {h} from '../../element/h.js'
import type {TagDeclaration} from '../../types.js'
import {defineTag} from '../declare.js'
import {classesOf, optionalClass} from './classes.js'

export type WithText<Kind extends 'address' | 'string'> = TagDeclaration &
  TagDeclaration<{kind: Kind}, {text: {kind: 'markup'}}>

export const text: {kind: 'markup'; description: string} = {
  kind: 'markup',
  description: 'What the link shows.'
}
// In a sentence, "(file: index.js)" is prose.
const download = /\.(?:7z|csv|dmg|docx?|epub|gz|ics|od[pst]|pdf|pptx?|xlsx?|zip)$/i

export const gallery: TagDeclaration & TagDeclaration<'markup', {figcaption: {kind: 'markup'}}> =
  defineTag({
    description: 'Images in a grid. Put each on a line of its own, below the opening line.',
    value: 'markup',
    keys: {
      figcaption: {kind: 'markup', aliases: ['caption'], description: 'A caption for all of them.'}
    },
    block: true,
    bare: (_, alone) => alone,
    element: (images, {figcaption}) =>
      h(
        'figure',
        {className: classesOf('figure', 'gallery')},
        h('div', {className: classesOf('gallery-items')}, images),
        figcaption && h('figcaption', {className: classesOf('caption')}, figcaption)
      )
  })

export const file: WithText<'address'> = defineTag({
  description: 'A link that downloads a file.',
  value: {kind: 'address'},
  keys: {text},
  bare: (word, alone) => (alone && !!word) || download.test(word),
  element: (href, {text}, context) =>
    h(
      'a',
      {className: optionalClass(context, 'file'), href, download: true},
      text ?? context.typed.value
    )
})

export const kbd: TagDeclaration & TagDeclaration<'string', Record<never, never>> = defineTag({
  description: 'A key, or a combination of keys, to press.',
  value: 'string',
  element: (key, _, context) => h('kbd', {className: optionalClass(context, 'kbd')}, key)
})

export const abbr: TagDeclaration & TagDeclaration<'string', {title: {kind: 'string'}}> = defineTag(
  {
    description: 'An abbreviation.',
    value: 'string',
    keys: {title: {kind: 'string', required: true, description: 'What it stands for.'}},
    bare: (_, alone) => alone,
    element: (short, {title}, context) =>
      h('abbr', {className: optionalClass(context, 'abbr'), title: title || undefined}, short)
  }
)
