import {namePattern} from '../scan/name.js'
import type {Kind, Tag, TagDeclaration, ValueDeclaration} from '../types.js'
import {expect, expectFields, expectOneOf} from '../validate.js'
import {builtInTags} from './built-in.js'
import {declareTag} from './declare.js'

const firstKinds: Array<Kind> = ['address', 'addresses', 'string', 'markup', 'boolean', 'number']

/** `declareTag`, which throws with the cause if the declaration is wrong. */
export function checkedTag(name: string, declaration: TagDeclaration, base: Tag | undefined): Tag {
  try {
    // A host may resolve its options for each page, and to check the built-in tags would be most of that work.
    const needsCheck = !declaration || declaration !== builtInTags[name]

    if (needsCheck) checkDeclaration(name, declaration, base)
    const tag = declareTag(name, declaration, base)
    if (needsCheck) checkKeys(tag)

    // Only warnings, editors and components need these, so `lite` does without.
    return Object.assign(tag, {
      component: declaration.component ?? base?.component,
      description: declaration.description ?? base?.description,
      parent: declaration.parent ?? base?.parent,
      hasOwnBare: !!base || declaration.bare !== undefined,
      lacksElement: !base && !declaration.element
    })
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
    component: 'string',
    element: 'string or function'
  })

  const first = declaration.value ?? base?.value
  const element = declaration.element ?? base?.element ?? declaration.component

  expect(first, '`value`', `the kind of the first value: ${firstKinds.join(', ')}`)
  checkValue(first as Kind, firstKinds, base?.value)

  for (const [key, kind] of Object.entries(declaration.keys ?? {}))
    checkValue(kind, [...firstKinds, 'flag'], base?.keys.get(key))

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
    default: /^(?:boolean|number)$/.test(value?.kind) ? value.kind : 'string',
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

function checkKeys({keys, value}: Tag): void {
  const spellings = new Set<string>()
  const props = [value.prop, ...[...keys].map(([key, {prop}]) => prop ?? key)]

  expect(new Set(props).size === props.length, 'each `prop`', 'that of one value only')

  for (const [key, {kind, aliases = []}] of keys) {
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
