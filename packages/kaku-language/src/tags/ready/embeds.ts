import {h} from '../../element/h.js'
import type {TagDeclaration} from '../../types.js'
import {defineTag} from '../declare.js'
import {optionalClass} from './classes.js'
import {players} from './players.js'

type Embed = TagDeclaration &
  TagDeclaration<{kind: 'address'}, {title: {kind: 'string'}; figcaption: {kind: 'markup'}}>

export const youtube: Embed = embed('YouTube', players.youtube)
export const vimeo: Embed = embed('Vimeo', players.vimeo)

function embed(site: string, playerOf: (value: string) => string | undefined): Embed {
  return defineTag({
    description: `A video from ${site}, by its id or its URL.`,
    value: {
      kind: 'address',
      validate: (value) =>
        playerOf(value)
          ? undefined
          : `it is no video on ${site}, so the page shows a link; give the id or the URL of one`
    },
    keys: {
      title: {
        kind: 'string',
        required: true,
        from: 'figcaption',
        description: 'Its name for screen readers.'
      },
      figcaption: {
        kind: 'markup',
        aliases: ['caption'],
        description: 'A caption, which makes it a figure.'
      }
    },
    block: true,
    bare: (word, alone) => alone && !!word,
    element(href, {title, figcaption}, context) {
      const src = playerOf(context.typed.value)
      const player = src
        ? h('iframe', {
            className: optionalClass(context, 'embed'),
            src,
            title: title || site,
            loading: 'lazy',
            allowFullScreen: true,
            // YouTube plays nothing for a page that sends no referrer at all.
            referrerPolicy: 'strict-origin-when-cross-origin',
            // An inline style, so that the player has its shape on a site with no stylesheet.
            style: 'width:100%;aspect-ratio:16/9;border:0'
          })
        : h(
            // Not a `p`, which remark unwraps in a tight item.
            'div',
            {},
            h('a', {className: optionalClass(context, 'link'), href}, title || context.typed.value)
          )

      return figcaption
        ? h(
            'figure',
            {className: optionalClass(context, 'figure')},
            player,
            h('figcaption', {className: optionalClass(context, 'caption')}, figcaption)
          )
        : player
    }
  })
}
