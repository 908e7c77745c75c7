/** Throw unless `value` is one of `valid`. */
export function expectOneOf(what: string, value: unknown, valid: ReadonlyArray<string>): void {
  if (!valid.includes(value as string)) {
    throw new TypeError(
      `Unknown ${what} \`${String(value)}\`, expected one of: ${valid.join(', ')}`
    )
  }
}

/** Throw unless `condition` holds: "Expected `what` to be `expected`". */
export function expect(condition: unknown, what: string, expected: string): void {
  if (!condition) throw new TypeError(`Expected ${what} to be ${expected}`)
}

/** Throw unless `value` is an object whose fields are in `types`, and of the type given there. */
export function expectFields(
  what: string,
  value: unknown,
  types: Readonly<Record<string, string>>
): void {
  expect(value && typeOf(value) === 'object', `${what}s`, 'an object')

  for (const [name, field] of Object.entries(value as object)) {
    expectOneOf(what, name, Object.keys(types))
    const type = types[name] as string
    const isMissing = field === undefined || field === null
    expect(isMissing || type.includes(typeOf(field)), `${what} \`${name}\``, `of type ${type}`)
  }
}

function typeOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : typeof value
}
