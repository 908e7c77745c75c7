// The preset for Starlight: each of its components as a tag.
import type {TagDeclaration} from 'kaku-language'
import type {Options} from './index.js'

// With `bare: false`, a tag needs a key or its long form, so "(steps: 3)" stays prose.
const block = {value: 'markup', block: true, bare: false} as const
const href = {kind: 'address', prop: 'href'} as const
const required = {kind: 'string', required: true} as const
const oneOf = (...choices: Array<string>) => ({kind: 'string', oneOf: choices}) as const
const kinds = ['note', 'tip', 'caution', 'danger']

const tags: Record<string, TagDeclaration> = {
  tabs: {...block, component: 'Tabs', keys: {sync: {kind: 'string', prop: 'syncKey'}}},
  tab: {...block, component: 'TabItem', parent: 'tabs', keys: {label: required, icon: 'string'}},
  steps: {...block, component: 'Steps'},
  filetree: {...block, component: 'FileTree'},
  cards: {...block, component: 'CardGrid', keys: {stagger: 'boolean'}},
  card: {...block, component: 'Card', keys: {title: required, icon: 'string'}},
  linkcard: {
    ...block,
    component: 'LinkCard',
    value: href,
    keys: {title: required, description: 'string'}
  },
  aside: {
    ...block,
    component: 'Aside',
    keys: {type: oneOf(...kinds), title: 'string', icon: 'string'}
  },
  code: {
    ...block,
    component: 'Code',
    value: {kind: 'string', prop: 'code'},
    keys: {lang: 'string', title: 'string'}
  },
  linkbutton: {
    component: 'LinkButton',
    value: 'markup',
    keys: {
      link: {...href, required: true},
      variant: oneOf('primary', 'secondary', 'minimal'),
      icon: 'string'
    }
  },
  badge: {
    component: 'Badge',
    value: {kind: 'string', prop: 'text'},
    keys: {variant: oneOf(...kinds, 'success'), size: oneOf('small', 'medium', 'large')},
    bare: true
  },
  icon: {
    component: 'Icon',
    value: {kind: 'string', prop: 'name'},
    keys: {label: 'string', size: 'string'}
  }
}

const names = Object.values(tags).map(({component}) => component)
const components = Object.fromEntries(
  names.map((name) => [name, `@astrojs/starlight/components#${name}`])
)

/** The name of the `:::` block that each of our callouts becomes. */
const callouts = {
  note: 'note',
  info: 'note',
  important: 'note',
  tip: 'tip',
  warning: 'caution',
  caution: 'caution',
  danger: 'danger'
}

const preset: Options & {
  tags: typeof tags
  components: Record<string, string>
  tools: {callouts: Record<string, string>}
} = {tags, components, tools: {callouts}}

export default preset
