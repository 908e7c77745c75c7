import {defineTag, h} from 'kaku-markup'

const youtube = defineTag({
  value: 'string',
  keys: {title: {kind: 'string', required: true}},
  block: true,
  element: (id, {title}) =>
    h('iframe', {src: `https://www.youtube-nocookie.com/embed/${encodeURIComponent(id)}`, title})
})

// With no `element`, a new key becomes an attribute.
const link = defineTag({keys: {target: 'string'}})

const image = defineTag({
  value: 'address',
  keys: {alt: 'string', figcaption: 'markup', caption: 'markup', link: 'address', class: 'string'},
  element(src, {alt = '', figcaption, caption = figcaption, link: href, class: className}) {
    const img = h('img', {src, alt, className})
    const linked = href === undefined ? img : h('a', {href}, img)
    return caption ? h('figure', {}, linked, h('figcaption', {}, caption)) : linked
  }
})

export default {tags: {youtube, link, image}}
