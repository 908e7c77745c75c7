import {h, isMarkup, mainElement} from '../element/h.js'
import type {
  FirstDeclaration,
  KeyDeclarations,
  Kind,
  Tag,
  TagDeclaration,
  ValueDeclaration
} from '../types.js'
import {expect, expectFields, expectOneOf} from '../validate.js'

/** Declare a tag for the `tags` option. It returns its argument, with the types inferred. */
export function defineTag<
  const First extends FirstDeclaration,
  const Keys extends KeyDeclarations = Record<never, never>
>(declaration: TagDeclaration<First, Keys>): TagDeclaration<First, Keys> {
  return declaration
}

/** Check a declaration, and lay it over the tag of that name if there is one. */
export function declareTag(name: string, declaration: TagDeclaration, base: Tag | undefined): Tag {
  try {
    return createTag(name, declaration, base)
  } catch (error) {
    throw new TypeError(`Cannot declare the tag \`${name}\`: ${(error as Error).message}`)
  }
}

function createTag(name: string, declaration: TagDeclaration, base: Tag | undefined): Tag {
  expectName(name)
  expectFields('field', declaration, {
    value: 'string or object',
    keys: 'object',
    block: 'boolean',
    node: 'string',
    bare: 'function',
    element: 'string or function'
  })

  const first = declaration.value ?? base?.value
  expect(first, '`value`', 'the kind of the first value: address, string or markup')
  const value = declareValue(first as Kind, ['address', 'string', 'markup'], base?.value)
  value.required ??= value.kind !== 'markup'

  const keys = new Map(base?.keys)
  for (const [key, kind] of Object.entries(declaration.keys ?? {})) {
    keys.set(key, declareValue(kind, ['address', 'string', 'markup', 'flag'], keys.get(key)))
  }

  const spellings = new Map<string, string>()
  for (const [key, {kind, aliases = []}] of keys) {
    // The last word of the text would be taken for the flag.
    expect(kind !== 'flag' || value.kind !== 'markup', `the flag \`${key}\``, 'after a plain value')

    for (const spelling of [key, ...aliases]) {
      expectName(spelling)
      expect(!spellings.has(spelling), `\`${spelling}\``, 'the name of one key only')
      spellings.set(spelling, key)
    }
  }

  const node = declaration.node ?? base?.node ?? 'kakuTag'
  expect(/^kaku[A-Z]\w*$/.test(node), '`node`', 'a name such as `kakuMyTag`')

  const element = declaration.element ?? (base && withNewKeys(base))
  expect(
    typeof element === 'function' || /^[a-z][\w.-]*$/i.test(element ?? ''),
    '`element`',
    'the name of an element, or a function'
  )

  return {
    name,
    value,
    keys,
    spellings,
    node,
    block: declaration.block ?? base?.block ?? false,
    // A tag that has no keys has no other way to show that it is one.
    bare:
      declaration.bare ??
      base?.bare ??
      ((word, alone) => keys.size === 0 || (alone && !!word && value.kind !== 'markup')),
    element: typeof element === 'string' ? named(element) : (element as Tag['element'])
  }
}

function expectName(name: string): void {
  expect(
    /^[a-z][a-z\d-]*$/.test(name) && !(name in {}),
    `\`${name}\``,
    'a name of lower-case letters, digits and dashes'
  )
}

function declareValue(
  declaration: Kind | ValueDeclaration,
  kinds: Array<Kind>,
  base: ValueDeclaration | undefined
): ValueDeclaration {
  const value = typeof declaration === 'object' ? declaration : {kind: declaration}
  expectFields('field', value, {kind: 'string', required: 'boolean', aliases: 'array'})
  expectOneOf('kind', value.kind, base ? [base.kind] : kinds)
  return {...base, ...value}
}

/** An element or component that gets plain values as properties, and markup as children. */
function named(tagName: string): Tag['element'] {
  return (value, keys) => {
    const element = h(tagName)

    for (const [key, given] of [['value', value] as const, ...Object.entries(keys)]) {
      if (typeof given === 'object') element.children.push(given)
      else element.properties[propertyName(key)] = given
    }

    return element
  }
}

/** The element of `base`, with the plain keys that it does not know as attributes. */
function withNewKeys(base: Tag): Tag['element'] {
  return (value, keys, context) => {
    const root = base.element(value, keys, context)
    const {properties} = mainElement(root, isMarkup(value) ? undefined : value)

    for (const [key, given] of Object.entries(keys)) {
      if (!base.keys.has(key) && typeof given !== 'object') properties[propertyName(key)] = given
    }

    return root
  }
}

function propertyName(key: string): string {
  return key === 'class' ? 'className' : key
}
