// The reference beside the editor is the manual's cheat sheet.
import cheatSheet from '../../../docs/cheatsheet.md?raw'
import {button, element} from './dom.js'

// A heading, its prose, and an example.
const entry = /^#{2,3} ([^\n]*)\n(?:(?!^#).)*?^```kaku[ \w]*\n(.*?)\n```$/gms

/** An item for each example. A click calls `insert`. */
export function referenceItems(insert: (example: string) => void): Array<HTMLElement> {
  return Array.from(cheatSheet.matchAll(entry), ([, title = '', example = '']) => {
    const label = [element('strong', title), element('code', example)]
    const item = button(() => insert(example), ...label)
    return element('li', item)
  })
}
