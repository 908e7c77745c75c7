import type {ElementContext} from '../../types.js'

/** The `className` of an element, if the `classes` option is on: `kaku-note` for `note`. */
export function classesOf(
  {classes}: ElementContext,
  ...names: Array<string>
): Array<string> | undefined {
  return classes ? names.map((name) => `kaku-${name}`) : undefined
}
