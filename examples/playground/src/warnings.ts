import type {EditorView} from '@codemirror/view'
import {button, element, find, withCode} from './dom.js'
import type {Warning} from './messages.js'

const mostListed = 100

/** List the warnings about the text that the editor has now. */
export function listWarnings(warnings: Array<Warning>, editor: EditorView): void {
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
    const apply = button(() => act(change), label)
    const goTo = button(() => act(), `Line ${line}: `, ...withCode(message))

    Object.assign(apply, {className: 'action', ariaLabel: `${label}, line ${line}`})
    goTo.className = 'message'
    return element('li', goTo, change === undefined ? '' : apply)
  })

  const height = editor.dom.clientHeight
  find('#warnings').replaceChildren(
    ...items,
    ...(rest > 0 ? [element('li', `And ${rest} more.`)] : [])
  )
  // A longer list must not cover the line that is being typed.
  if (editor.hasFocus && editor.dom.clientHeight < height) editor.dispatch({scrollIntoView: true})
}
