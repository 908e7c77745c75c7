// Declarations that fit a theme's own components, and expressions in any tag.
import {h} from 'kaku-language'
import remarkKakuMdx from 'remark-kaku/mdx'
import {readyNames} from '../support/constructs.js'
import {markup, mdxElement} from '../support/react.js'

export const grid = {
  value: 'markup',
  keys: {
    stagger: 'boolean',
    columns: {kind: 'number', default: 2},
    sync: {kind: 'string', prop: 'syncKey'}
  },
  block: true
}
export const linkcard = {
  value: {kind: 'address', prop: 'href'},
  keys: {title: {kind: 'markup', prop: 'heading'}},
  component: 'Show'
}
export const tags = {
  grid: {...grid, component: 'Show'},
  linkcard,
  badge: {value: {kind: 'markup', prop: 'text'}, component: 'Show'},
  plain: {
    ...grid,
    element: (text, keys) => h('div', {title: JSON.stringify(keys).replaceAll('"', '')}, text)
  },
  tone: {
    value: {kind: 'string', oneOf: ['a', 'b']},
    element: (tone) => h('b', {className: `is-${tone.toUpperCase()}`})
  },
  icon: {value: 'string', element: (name) => h('i', {}, {cup: '☕'}[name])},
  hero: {
    value: 'string',
    element: (size) => h('b', {style: `width: ${size}px; background: url("data:a;base64,b")`})
  }
}
export const options = {dialect: 'mixed', tags, enable: readyNames, extras: true}
const components = {Show: ({children, ...props}) => JSON.stringify(props).replaceAll('"', "'")}
export const values =
  "export const site = {mail: 'a@b.example'}, t = 'T', n = 5, video = 'aqz-KE-bpKQ'\n\n"
export const plugins = [[remarkKakuMdx, {...options, warnings: 'error'}]]
/** The HTML that MDX and React make of a source. It throws on a warning. */
export const page = (source, more) =>
  markup(mdxElement(source, {remarkPlugins: plugins, ...more}, {components}))

/** The source, after `values`, and its HTML. */
export const expressions = [
  ['(email: {site?.mail})', '<p><a href="mailto:a@b.example">a@b.example</a></p>'],
  ['(tel: {n + 1} text: A)', '<p><a href="tel:6">A</a></p>'],
  ['(tone: {t})', '<p><b class="is-T"></b></p>'],
  ['(grid: a stagger: {n > 9} columns: {n})', "{'stagger':false,'columns':5}"],
  ['(image: /a.png alt: \\{t} title: {t})', '<p><img src="/a.png" alt="{t}" title="T"></p>'],
  ['(hero: {n})', '<p><b style="width:5px;background:url(&quot;data:a;base64,b&quot;)"></b></p>']
]
