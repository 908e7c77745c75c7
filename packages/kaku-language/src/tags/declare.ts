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
  const keys = new Map(base?.keys)
  const newKeys = new Set<string>()
  const spellings = new Map<string, string>()
  const bare = declaration.bare ?? base?.bare
  const element = declaration.element ?? (base && withNewKeys(base, newKeys))

  value.required ??= value.kind !== 'markup' && (value.default ?? '') === ''

  for (const [key, kind] of Object.entries(declaration.keys ?? {})) {
    const known = keyToChange(base, key, kind)
    if (!known) newKeys.add(key)
    keys.set(key, declareValue(kind, known))
  }

  for (const [key, {aliases = []}] of keys)
    for (const spelling of [key, ...aliases]) spellings.set(spelling, key)

  return {
    name,
    value,
    keys,
    spellings,
    hasFlags: [...keys.values()].some(({kind}) => kind === 'flag'),
    neededKeys: [...keys].flatMap(([key, {required, from}]) => (required || from ? key : [])),
    everyday: (declaration.everyday ?? base?.everyday)?.filter(
      (word) => !base || !newKeys.has(word)
    ),
    yieldsToProse: declaration.bare === undefined && base?.yieldsToProse,
    hasOwnBare: bare !== undefined,
    component: declaration.component ?? base?.component,
    lacksElement: !element,
    description: declaration.description ?? base?.description,
    parent: declaration.parent ?? base?.parent,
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

/**
 * The key of `base` that a site declares again. Our limits on its value are dropped, since the site has asked for the key.
 * Nothing if the site gives it another kind, or ours has `oneOf`: the site's key then replaces ours.
 */
function keyToChange(
  base: Tag | undefined,
  key: string,
  declaration: Kind | ValueDeclaration
): ValueDeclaration | undefined {
  const known = base?.keys.get(key)
  if (!known || known.oneOf || known.kind !== declareValue(declaration).kind) return undefined
  return {...known, safe: undefined, validate: undefined}
}

/** The `element` function for a tag that only names its element or component. Plain values become properties, and markup children, or with `hasSlots` named slots. */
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

/** The element of the tag that a site has extended. Each key that the site has added becomes an attribute, unless it holds markup. */
function withNewKeys(base: Tag, newKeys: Set<string>): Tag['element'] {
  return (value, keys, context) => {
    const known = Object.entries(keys).filter(([key]) => !newKeys.has(key))
    const root = base.element(value, Object.fromEntries(known), context)
    const {properties} = mainElement(root, typeof value === 'string' ? value : undefined)

    for (const [key, given] of Object.entries(keys)) {
      if (!newKeys.has(key) || isMarkup(given)) continue

      // The `classes` option may have given it one.
      const ours = key === 'class' ? properties.className : undefined
      properties[propertyName(key)] = Array.isArray(ours) ? [...ours, `${given}`] : given
    }

    return root
  }
}

function propertyName(key: string): string {
  return key === 'class' ? 'className' : key
}
