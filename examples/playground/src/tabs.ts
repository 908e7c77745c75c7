import type {View} from './messages.js'

/** Make tabs work by click and by the arrow, Home and End keys. */
export function setUpTabs(panel: Element, onSelect: (view: View) => void): void {
  const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')]

  for (const [index, tab] of tabs.entries()) {
    const targets: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1
    }

    tab.addEventListener('click', () => select(tab))
    tab.addEventListener('keydown', (event) => {
      const target = targets[event.key]
      if (target === undefined) return
      event.preventDefault()
      select(tabs.at(target) as HTMLElement)
    })
  }

  function select(selected: HTMLElement): void {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === selected)
      tab.tabIndex = tab === selected ? 0 : -1
    }

    selected.focus()
    panel.setAttribute('aria-labelledby', selected.id)
    onSelect(selected.dataset.view as View)
  }
}
