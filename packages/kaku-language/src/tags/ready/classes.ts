import type {ElementContext} from '../../types.js'

/** The `className` of an element: `kaku-note` for `note`. */
export function classesOf(...names: Array<string>): Array<string> {
  return names.map((name) => `kaku-${name}`)
}

/** The same for an element that a theme styles by its name, and so has a class only with the `classes` option. */
export function optionalClass({classes}: ElementContext, name: string): Array<string> | undefined {
  return classes ? classesOf(name) : undefined
}
