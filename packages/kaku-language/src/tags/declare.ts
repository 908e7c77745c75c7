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

  value.required ??= value.kind !== 'markup' && !value.default

  for (const [key, kind] of Object.entries(declaration.keys ?? {}))
    keys.set(key, declareValue(kind, keys.get(key)))

  for (const [key, {aliases = []}] of keys) {
    for (const spelling of [key, ...aliases]) spellings.set(spelling, key)
  }

  for (const key of keys.values())
    key.when ??= key.oneOf && oneChoice(key.oneOf, [...spellings.keys()])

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
        : named(`${element ?? declaration.component}`, !element)
  }
}

/** A value's declaration as an object, laid over `base`. */
export function declareValue(
  declaration: Kind | ValueDeclaration,
  base?: ValueDeclaration
): ValueDeclaration {
  return {...base, ...(typeof declaration === 'object' ? declaration : {kind: declaration})}
}

/**
 * The `when` of a key with choices: a choice, an expression or one word, and then the end or another key.
 * A wrong choice is dropped. So in "Mind the tone: it matters", `tone:` must stay text, or words would be lost.
 */
function oneChoice(choices: ReadonlyArray<string>, keys: Array<string>): RegExp {
  const escaped = choices.map((choice) => choice.replace(/[^\w ]/g, '\\$&').replaceAll(' ', '\\s+'))

  return new RegExp(
    String.raw`^\s*(?!\s)(?:${escaped.join('|')}|\{.*\}|[^\s(]*),?\s*(?:$|\)|(?<=\s)(?:${keys.join('|')}):)`
  )
}

/** An element or component that gets plain values as properties, and markup as children. With `hasSlots`, each markup key is in a named slot. */
function named(tagName: string, hasSlots: boolean): Tag['element'] {
  return (value, keys) => {
    const element = h(tagName)

    for (const [key, given] of [['value', value] as const, ...Object.entries(keys)]) {
      if (isMarkup(given))
        element.children.push(hasSlots && given.slot ? h('span', {slot: given.slot}, given) : given)
      else element.properties[propertyName(key)] = given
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

/** A plain value as `element` gets it: the default in the place of one that is missing, or is none of the choices. */
export function chosenValue<Given extends string | true | undefined>(
  {oneOf, default: fallback}: ValueDeclaration,
  given: Given
): Given | string | undefined {
  return oneOf?.includes(given as string) === false || (fallback && !given) ? fallback : given
}
