import {type Entry, isSaved, list} from './documents.js'
import {button, element, find} from './dom.js'

interface MenuHooks {
  current(): Entry
  onOpen(entry: Entry): void
  onDelete(entry: Entry): void
}

/** Draw the list of documents whenever its popover opens. The browser closes it on Escape or a click outside. */
export function setUpMenu({current, onOpen, onDelete}: MenuHooks): void {
  const menu = find('#documents')
  const opener = find('[popovertarget=documents]')

  menu.addEventListener('beforetoggle', draw)
  addEventListener('storage', () => menu.matches(':popover-open') && draw())
  addEventListener('focusin', ({target}) => {
    if (target !== opener && !menu.contains(target as Node)) menu.hidePopover()
  })

  function draw(): void {
    menu.replaceChildren(...list().map(itemOf))
  }

  function itemOf(entry: Entry): HTMLElement {
    const {key, source, time} = entry
    const title = source.trim().slice(0, 80) || 'Empty'
    const facts = [
      time ? new Date(time).toLocaleString() : 'From an earlier visit',
      `${source.length} characters`,
      ...(isSaved(entry) ? [] : ['not saved'])
    ].join(' · ')
    const open = button(() => onOpen(entry), element('strong', title), element('span', facts))
    const remove = button(() => {
      onDelete(entry)
      draw()
      opener.focus()
    }, 'Delete')

    open.ariaCurrent = String(key === current().key)
    Object.assign(remove, {className: 'action', ariaLabel: `Delete ${title}`})
    return element('li', open, remove)
  }
}
