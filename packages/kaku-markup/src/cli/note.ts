import {printable} from 'kaku-language'

/** A line for standard error: `kaku: a.md: no such file`. Control characters in its parts are spelled out. */
export function note(...parts: Array<string>): string {
  return `${printable(['kaku', ...parts].join(': '))}\n`
}
