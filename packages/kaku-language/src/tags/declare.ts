import {h, isMarkup, mainElement} from '../element/h.js'
import type {
  FirstDeclaration,
  KeyDeclarations,
  Kind,
  Tag,
  TagDeclaration,
  ValueDeclaration
} from '../types.js'

/**
 * Declare a tag for the `tags` option, so that `element` gets the types of its values.
 *
 * @returns `declaration` as it is. It is checked when the options are.
 */
export function defineTag<
  const First extends FirstDeclaration,
  const Keys extends KeyDeclarations = Record<never, never>
>(declaration: TagDeclaration<First, Keys>): TagDeclaration & TagDeclaration<First, Keys> {
  return declaration as TagDeclaration & TagDeclaration<First, Keys>
}

/** Lay a declaration over the tag of that name, if there is one. */
export function declareTag(name: string, declaration: TagDeclaration, base: Tag | undefined): Tag {
  const value = declareValue((declaration.value ?? base?.value) as Kind, base?.value)
  const element = declaration.element ?? (base && withNewKeys(base))
  const keys = new Map(base?.keys)
  const spellings = new Map<string, string>()
  const bare = declaration.bare ?? base?.bare

  value.required ??= value.kind !== 'markup' && (value.default ?? '') === ''

  for (const [key, kind] of Object.entries(declaration.keys ?? {}))
    keys.set(key, declareValue(kind, keys.get(key)))

  for (const [key, {aliases = []}] of keys) {
    for (const spelling of [key, ...aliases]) spellings.set(spelling, key)
  }

  for (const key of keys.values()) key.when ??= wholeValue(key, [...spellings.keys()])

  return {
    name,
    value,
    keys,
    spellings,
    node: declaration.node ?? base?.node ?? 'kakuTag',
    block: declaration.block ?? base?.block ?? false,
    // By default, a tag that declares no keys is never prose, since no key could tell it from prose.
    bare: typeof bare === 'function' ? bare : (_, alone) => bare ?? (alone || keys.size === 0),
    element:
      typeof element === 'function'
        ? element
        : named(`${element ?? declaration.component}`, !element, value, keys)
  }
}

/** A value's declaration as an object, laid over `base`. */
export function declareValue(
  declaration: Kind | ValueDeclaration,
  base?: ValueDeclaration
): ValueDeclaration {
  return {...base, ...(typeof declaration === 'object' ? declaration : {kind: declaration})}
}

/** The source of a pattern for each kind that only some texts can be. */
const literals: Partial<Record<Kind, string>> = {
  boolean: 'true|false',
  number: String.raw`-?\d+(?:\.\d+)?`
}

/**
 * The `when` of a boolean, a number or a key with choices: such a value or an expression, and then the end
 * or another key. A wrong choice is dropped, so only one word may be. In "Mind the tone: it matters", `tone:` stays text.
 */
function wholeValue({kind, oneOf}: ValueDeclaration, keys: Array<string>): RegExp | undefined {
  const escaped = oneOf?.map((choice) => choice.replace(/[^\w ]/g, '\\$&').replaceAll(' ', '\\s+'))
  const values = escaped ? String.raw`${escaped.join('|')}|[^\s(]*` : literals[kind]

  return values
    ? new RegExp(
        String.raw`^\s*(?!\s)(?:\{.*\}|${values}),?\s*(?:$|\)|(?<=\s)(?:${keys.join('|')}):)`
      )
    : undefined
}

/** Whether a text is one of a value's choices, or a value of its kind. */
export function isAccepted({kind, oneOf}: ValueDeclaration, text: string): boolean {
  return (
    oneOf?.includes(text) ?? (!literals[kind] || new RegExp(`^(?:${literals[kind]})$`).test(text))
  )
}

/** An element or component that gets plain values as properties, and markup as children. With `hasSlots`, each markup key is in a named slot. */
function named(
  tagName: string,
  hasSlots: boolean,
  first: ValueDeclaration,
  declared: Tag['keys']
): Tag['element'] {
  return (value, keys) => {
    const element = h(tagName)

    for (const [key, given] of [['', value] as const, ...Object.entries(keys)]) {
      const name = (declared.get(key) ?? first).prop ?? key

      if (isMarkup(given))
        element.children.push(hasSlots && name ? h('span', {slot: name}, given) : given)
      else element.properties[propertyName(name || 'value')] = given
    }

    return element
  }
}

/** The element of `base`, with the plain keys that it does not know as attributes. */
function withNewKeys(base: Tag): Tag['element'] {
  return (value, keys, context) => {
    const known = Object.entries(keys).filter(([key]) => base.keys.has(key))
    const root = base.element(value, Object.fromEntries(known), context)
    const {properties} = mainElement(root, typeof value === 'string' ? value : undefined)

    for (const [key, given] of Object.entries(keys)) {
      if (!base.keys.has(key) && !isMarkup(given)) properties[propertyName(key)] = given
    }

    return root
  }
}

function propertyName(key: string): string {
  return key === 'class' ? 'className' : key
}
