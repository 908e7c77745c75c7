function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Throw unless `value` is one of `valid`. */
export function expectOneOf(what: string, value: unknown, valid: ReadonlyArray<string>): void {
  if (!valid.includes(value as string)) {
    throw new TypeError(
      `Unknown ${what} \`${String(value)}\`, expected one of: ${valid.join(', ')}`
    )
  }
}

export function expect(condition: unknown, what: string, expected: string): void {
  if (!condition) throw new TypeError(`Expected ${what} to be ${expected}`)
}

/** Throw unless `value` is an object whose fields are in `types`, and of the type given there. */
export function expectFields(
  what: string,
  value: unknown,
  types: Readonly<Record<string, string>>
): void {
  expect(isRecord(value), `${what}s`, 'an object')

  for (const [name, field] of Object.entries(value as object)) {
    expectOneOf(what, name, Object.keys(types))
    const type = types[name] as string
    expect(
      field === undefined ||
        field === null ||
        type.includes(Array.isArray(field) ? 'array' : typeof field),
      `${what} \`${name}\``,
      `of type ${type}`
    )
  }
}
