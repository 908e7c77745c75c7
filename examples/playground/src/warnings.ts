import type {EditorView} from '@codemirror/view'
import {button, element, withCode} from './dom.js'
import type {Warning} from './messages.js'

const mostListed = 100

/** The items for the list of warnings about the text that the editor has now. */
export function warningItems(warnings: Array<Warning>, editor: EditorView): Array<HTMLElement> {
  const {doc} = editor.state
  const rest = warnings.length - mostListed
  const items = warnings.slice(0, mostListed).map(({from, to, line, message, fix, suggestion}) => {
    const act = (insert?: string): void => {
      // The list is a moment behind the typing.
      if (!editor.state.doc.eq(doc)) return

      const changes = insert === undefined ? [] : {from, to, insert}
      // The preview follows only a caret that has the focus.
      editor.focus()
      editor.dispatch({changes, selection: {anchor: from}, scrollIntoView: true})
    }
    const change = fix ?? suggestion
    const label = fix === undefined ? 'Use suggestion' : 'Fix'
    const apply = Object.assign(
      button(() => act(change), label),
      {className: 'fix', ariaLabel: `${label}${fix === undefined ? ' for' : ''} line ${line}`}
    )

    return element(
      'li',
      button(() => act(), `Line ${line}: `, ...withCode(message)),
      change === undefined ? '' : apply
    )
  })

  return rest > 0 ? [...items, element('li', `And ${rest} more.`)] : items
}
