// What the classic theme of Docusaurus has: tabs, and admonitions.
import type {TagDeclaration} from 'kaku-language'
import type {Callout} from 'mdast-util-kaku/mdx'

const block = {value: 'markup', block: true, bare: false} as const
const label = {kind: 'string', prop: 'value', required: true} as const
const kinds = ['note', 'info', 'important', 'tip', 'warning', 'caution', 'danger']

const tags: Record<string, TagDeclaration> = {
  tabs: {...block, component: 'Tabs', keys: {sync: {kind: 'string', prop: 'groupId'}}},
  tab: {...block, component: 'TabItem', parent: 'tabs', keys: {label, default: 'boolean'}}
}
const components = {Tabs: '@theme/Tabs', TabItem: '@theme/TabItem'}
const callouts = Object.fromEntries(kinds.map((kind) => [kind, kind]))

type Preset = {tags: typeof tags; components: typeof components; callouts: typeof callouts}

/** A config with the theme's tabs as the tags `tabs` and `tab`. */
export const preset: Preset = {tags, components, callouts}

/** The node that Docusaurus makes of `:::note[Title]`. Its own plugin for that has run before ours. */
export function toAdmonition({name, title, blocks}: Callout): object {
  const heading = {
    type: 'mdxJsxFlowElement',
    name: 'mdxAdmonitionTitle',
    attributes: [],
    children: title
  }
  const data = {hName: 'admonition', hProperties: {type: name}}
  return {type: 'containerDirective', name, data, children: title ? [heading, ...blocks] : blocks}
}
