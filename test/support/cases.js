import {readFileSync} from 'node:fs'

/** Each case of the language, once for each of its dialects. */
export const cases = JSON.parse(
  readFileSync(new URL('../cases.json', import.meta.url), 'utf8')
).flatMap(({dialects, ...rest}) =>
  dialects.map((dialect) => ({
    ...rest,
    title: `${rest.group}: ${rest.name} (${dialect})`,
    options: {...rest.options, dialect}
  }))
)
