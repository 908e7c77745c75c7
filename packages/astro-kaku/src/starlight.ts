// The preset for Starlight: each of its components as a tag.
import type {TagDeclaration} from 'kaku-language'

type Keys = TagDeclaration['keys']

/** With `bare: false`, a tag needs a key or its long form, so "(steps: 3)" stays prose. */
function block(component: string, keys?: Keys, value: TagDeclaration['value'] = 'markup') {
  return {component, keys, value, block: true, bare: false}
}

const asProp = (prop: string) => ({kind: 'string', prop}) as const
const oneOf = (...choices: Array<string>) => ({kind: 'string', oneOf: choices}) as const
const href = {kind: 'address', prop: 'href', required: true} as const
const required = {kind: 'string', required: true} as const
const kinds = ['note', 'tip', 'caution', 'danger']
const badge = {variant: oneOf(...kinds, 'success'), size: oneOf('small', 'medium', 'large')}
const button: Keys = {link: href, variant: oneOf('primary', 'secondary', 'minimal'), icon: 'string'}

const tags: Record<string, TagDeclaration> = {
  aside: block('Aside', {type: oneOf(...kinds), title: 'string', icon: 'string'}),
  card: block('Card', {title: required, icon: 'string'}),
  cards: block('CardGrid', {stagger: 'boolean'}),
  code: block('Code', {lang: 'string', title: 'string'}, asProp('code')),
  filetree: block('FileTree'),
  linkcard: block('LinkCard', {title: required, description: 'string'}, href),
  steps: block('Steps'),
  tab: {...block('TabItem', {label: required, icon: 'string'}), parent: 'tabs'},
  tabs: block('Tabs', {sync: asProp('syncKey')}),
  badge: {component: 'Badge', value: asProp('text'), keys: badge, bare: true},
  icon: {component: 'Icon', value: asProp('name'), keys: {label: 'string', size: 'string'}},
  linkbutton: {component: 'LinkButton', value: 'markup', keys: button, bare: false}
}

const names = Object.values(tags).map(({component}) => component)
const components: Record<string, string> = Object.fromEntries(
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
const preset = {tags, components, callouts}

export default preset as {
  tags: typeof tags
  components: typeof components
  callouts: typeof callouts
}
