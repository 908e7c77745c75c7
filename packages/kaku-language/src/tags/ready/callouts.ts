import {h} from '../../element/h.js'
import type {Labels, TagDeclaration} from '../../types.js'
import {defineTag} from '../declare.js'
import {classesOf} from './classes.js'

type Callout = TagDeclaration &
  TagDeclaration<'markup', {title: {kind: 'markup'}; open: {kind: 'boolean'}}>

export const note: Callout = calloutOf('note', 'Note', 'Something to know, even when skimming.')
export const info: Callout = calloutOf('info', 'Info', 'Background that helps.')
export const tip: Callout = calloutOf('tip', 'Tip', 'Advice that makes a task easier.')
export const important: Callout = calloutOf(
  'important',
  'Important',
  'What the reader needs to succeed.'
)
export const warning: Callout = calloutOf('warning', 'Warning', 'A risk that needs attention now.')
export const caution: Callout = calloutOf('caution', 'Caution', 'The harm that an action can do.')
export const danger: Callout = calloutOf('danger', 'Danger', 'What must not be done.')

/**
 * Declare a further kind of callout: `tags: {example: callout({label: 'Example'})}`. It gets the
 * class `kaku-example`, whose `--kaku-hue` is its colour.
 */
export function callout({label}: {label: string}): Callout {
  if (typeof label !== 'string')
    throw new TypeError('Expected the `label` of a callout to be a string')
  return calloutOf(undefined, label, `It is headed "${label}".`)
}

function calloutOf(kind: keyof Labels | undefined, english: string, purpose: string): Callout {
  return defineTag({
    description: `A callout. ${purpose} Start its text on the next line to hold paragraphs.`,
    value: 'markup',
    keys: {
      title: {kind: 'markup', description: `Its heading, in the place of "${english}".`},
      open: {kind: 'boolean', description: 'It can be folded, and starts open or not.'}
    },
    block: true,
    bare: (_, alone) => alone,
    element(text, {title, open}, context) {
      const folds = typeof open === 'boolean'
      const label = (kind && context.labels[kind]) ?? english
      const heading = title ?? (label || (folds && context.labels.details))
      const className = classesOf('callout', kind ?? `${context.name}`)
      // Under a title of its own, this tells a screen reader the kind.
      const ariaLabel = (title && label) || undefined

      // Not an `aside`: each of those is a landmark, and a page may have many callouts.
      return h(
        folds ? 'details' : 'div',
        folds ? {className, open, ariaLabel} : {className, role: 'note', ariaLabel},
        // Not a `p`, which could not hold a figure in a title.
        heading &&
          h(
            folds ? 'summary' : 'div',
            {className: classesOf('callout-title')},
            h('strong', {}, heading)
          ),
        text
      )
    }
  })
}
