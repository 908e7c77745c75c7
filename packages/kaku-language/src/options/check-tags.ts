import {namePattern} from '../scan/name.js'
import {declareTag, declareValue} from '../tags/declare.js'
import type {Kind, Tag, TagDeclaration, ValueDeclaration} from '../types.js'
import {expect, expectFields, expectOneOf} from './validate.js'

const firstKinds: Array<Kind> = ['address', 'addresses', 'string', 'markup', 'boolean', 'number']

/** `declareTag`, which throws with the cause if the declaration is wrong. */
export function checkedTag(name: string, declaration: TagDeclaration, base: Tag | undefined): Tag {
  try {
    checkDeclaration(name, declaration, base)
    const tag = declareTag(name, declaration, base)
    checkKeys(tag, declaration)
    return tag
  } catch (error) {
    throw new TypeError(`Cannot declare the tag \`${name}\`: ${(error as Error).message}`)
  }
}

function checkDeclaration(name: string, declaration: TagDeclaration, base: Tag | undefined): void {
  expectName(name)
  expectFields('field', declaration, {
    value: 'string or object',
    keys: 'object',
    block: 'boolean',
    node: 'string',
    parent: 'string',
    bare: 'boolean or function',
    description: 'string',
    everyday: 'array',
    component: 'string',
    element: 'string or function'
  })

  const first = declaration.value ?? base?.value
  const element = declaration.element ?? base?.element ?? declaration.component

  expect(first, '`value`', `the kind of the first value: ${firstKinds.join(', ')}`)
  checkValue(first as Kind, firstKinds, base?.value)

  for (const [key, kind] of Object.entries(declaration.keys ?? {})) {
    // Our element cannot do without its markup, or a key such as `alt`, so those keep their kind.
    const known = base?.keys.get(key)
    const isNeeded = known?.kind === 'markup' || known?.required
    checkValue(kind, [...firstKinds, 'flag'], isNeeded ? known : undefined)
  }

  const isNodeType = /^kaku[A-Z]\w*$/.test(declaration.node ?? 'kakuTag')
  const isElement = typeof element === 'function' || /^[a-z][\w.-]*$/i.test(element ?? '')

  expect(
    /^[A-Z]\w*(?:\.\w+)*$/.test(declaration.component ?? 'A'),
    '`component`',
    'a name such as `Card`'
  )
  expect(isNodeType, '`node`', 'a name such as `kakuMyTag`')
  expect(
    isElement,
    '`element`',
    'the name of an element or a function, unless there is a `component`'
  )
}

function checkValue(
  declaration: Kind | ValueDeclaration,
  kinds: Array<Kind>,
  base: ValueDeclaration | undefined
): void {
  const value: ValueDeclaration =
    typeof declaration === 'object' ? declaration : {kind: declaration}
  expectFields('field', value, {
    kind: 'string',
    prop: 'string',
    extra: 'boolean',
    required: 'boolean',
    aliases: 'array',
    when: 'object',
    oneOf: 'array',
    default: value?.kind === 'boolean' || value?.kind === 'number' ? value.kind : 'string',
    from: 'string',
    fits: 'function',
    safe: 'object',
    validate: 'function',
    description: 'string'
  })
  expectOneOf('kind', value.kind, base ? [base.kind] : kinds)

  const {kind, oneOf, validate, prop, default: fallback} = {...base, ...value}
  const isPlain = kind !== 'markup' && kind !== 'flag'

  expect(kind === 'address' || kind === 'string' || !oneOf, '`oneOf`', 'on a string or an address')
  expect((isPlain && kind !== 'addresses') || !fallback, '`default`', 'on one plain value')
  expect(isPlain || !validate, '`validate`', 'on a plain value')
  expect(/^[a-z_][\w:-]*$/i.test(prop ?? 'a'), '`prop`', 'a name such as `syncKey`')
  if (!oneOf) return

  const areStrings =
    oneOf.length > 0 && oneOf.every((choice) => choice && typeof choice === 'string')
  expect(areStrings, '`oneOf`', 'a list of strings that are not empty')
  if (fallback) expectOneOf('`default`', fallback, oneOf)
}

function checkKeys({keys, value}: Tag, declaration: TagDeclaration): void {
  const spellings = new Set<string>()
  const props = [value.prop, ...[...keys].map(([key, {prop}]) => prop ?? key)]

  expect(new Set(props).size === props.length, 'each `prop`', 'that of one value only')

  // Only what the site has declared, since its key may take the place of our alias, such as `caption`.
  for (const [key, declared] of Object.entries(declaration.keys ?? {})) {
    const {kind, aliases = [], from} = declareValue(declared)

    expect(!from || keys.get(from)?.kind === 'markup', '`from`', 'a key that holds markup')
    // After markup, a flag could not be told from the last word of the text.
    expect(kind !== 'flag' || value.kind !== 'markup', `the flag \`${key}\``, 'after a plain value')

    for (const spelling of [key, ...aliases]) {
      expectName(spelling)
      expect(!spellings.has(spelling), `\`${spelling}\``, 'the name of one key only')
      spellings.add(spelling)
    }
  }
}

function expectName(name: string): void {
  // `constructor` fits the pattern, but every object seems to have that key.
  const isName = new RegExp(`^${namePattern}$`).test(name) && !(name in {})
  expect(isName, `\`${name}\``, 'a name of lower-case letters, digits and dashes')
}
