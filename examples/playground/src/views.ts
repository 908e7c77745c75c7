// The tabs of the result, and what each shows.
import {find} from './dom.js'
import {createViewer, setText} from './editor.js'
import type {Answer, View} from './messages.js'
import {showPreview} from './preview.js'

const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')]
const viewers = new Map(
  ['html', 'tree', 'markdown', 'code'].map((view) => [view, createViewer(find(`#view-${view}`))])
)

export function showView(view: View, answer: Answer): void {
  const viewer = viewers.get(view)

  if (viewer) setText(viewer, answer.text)
  else showPreview(answer)

  for (const pane of document.querySelectorAll<HTMLElement>('.view'))
    pane.inert = pane.id !== `view-${view}`
}

/** Make the tabs work by click and by the arrow, Home and End keys. */
export function setUpViews(onSelect: (view: View) => void): void {
  for (const [index, tab] of tabs.entries()) {
    const targets: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1
    }

    tab.addEventListener('click', () => {
      for (const other of tabs) {
        other.ariaSelected = String(other === tab)
        other.tabIndex = other === tab ? 0 : -1
      }

      tab.focus()
      find('#result').setAttribute('aria-labelledby', tab.id)
      onSelect(tab.id.replace('tab-', '') as View)
    })
    tab.addEventListener('keydown', (event) => {
      const target = targets[event.key]
      if (target === undefined) return
      event.preventDefault()
      tabs.at(target)?.click()
    })
  }
}
