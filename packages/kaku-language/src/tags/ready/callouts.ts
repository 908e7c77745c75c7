import {h} from '../../element/h.js'
import type {TagDeclaration} from '../../types.js'
import {defineTag} from '../declare.js'
import {classesOf} from './classes.js'

type Kind = 'caution' | 'important' | 'note' | 'tip' | 'warning'
type Callout = TagDeclaration & TagDeclaration<'markup', {title: {kind: 'markup'}}>

export const note: Callout = callout('note', 'Note', 'Something to know, even when skimming.')
export const tip: Callout = callout('tip', 'Tip', 'Advice that makes a task easier.')
export const important: Callout = callout(
  'important',
  'Important',
  'What the reader needs to succeed.'
)
export const warning: Callout = callout('warning', 'Warning', 'A risk that needs attention now.')
export const caution: Callout = callout('caution', 'Caution', 'The harm that an action can do.')

function callout(kind: Kind, english: string, purpose: string): Callout {
  return defineTag({
    description: `A callout. ${purpose} Start its text on the next line to hold paragraphs.`,
    value: 'markup',
    keys: {title: {kind: 'markup', description: `Its heading, in the place of "${english}".`}},
    block: true,
    bare: (_, alone) => alone,
    element(text, {title}, context) {
      const label = context.labels[kind] ?? english
      const heading = title ?? label

      // Not an `aside`: each of those is a landmark, and a page may have many callouts.
      return h(
        'div',
        {
          className: classesOf(context, 'callout', kind),
          role: 'note',
          // Under a title of its own, this tells a screen reader the kind.
          ariaLabel: (title && label) || undefined
        },
        // Not a `p`, which could not hold a figure in a title.
        heading &&
          h('div', {className: classesOf(context, 'callout-title')}, h('strong', {}, heading)),
        text
      )
    }
  })
}
