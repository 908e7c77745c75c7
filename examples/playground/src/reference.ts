// The reference beside the editor is the manual's cheat sheet.
import cheatSheet from '../../../docs/cheatsheet.md?raw'
import {button, element} from './dom.js'
import type {Switch} from './messages.js'

// A heading, its prose, and an example, whose fence may name the switches that it needs.
const entry = /^### (.*?)\n.*?^```kaku([ \w]*)\n(.*?)\n```$/gms

/** An item for each example. A click calls `insert`. */
export function referenceItems(
  insert: (example: string, needs: Array<Switch>) => void
): Array<HTMLElement> {
  return Array.from(cheatSheet.matchAll(entry), ([, title = '', needs = '', example = '']) =>
    element(
      'li',
      button(
        () => insert(example, needs.split(' ').slice(1) as Array<Switch>),
        element('strong', title),
        element('code', example)
      )
    )
  )
}
