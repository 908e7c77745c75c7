// Whatever replaces a text first puts it in this list, so that no click, link or other tab loses one.
import {button, element} from './dom.js'
import type {Shared} from './messages.js'
import {isSame, keyOf, loadList, store} from './storage.js'

const key = keyOf('-earlier')
const mostVersions = 10
/** A browser stores about five million characters for a page, and the draft must still fit. */
const mostCharacters = 1_000_000

/**
 * Show the earlier versions in a `details`, and give the function that adds one.
 *
 * @param restore Called with the version that is clicked.
 */
export function setUpEarlier(
  menu: HTMLDetailsElement,
  restore: (version: Shared) => void
): (version: Shared) => void {
  /** The list, while the browser refuses to store it. */
  let unstored: Array<Shared> | undefined

  // Other tabs add to the list too.
  addEventListener('storage', (event) => event.key === key && draw())
  addEventListener('click', ({target}) => {
    if (!menu.contains(target as Node)) menu.open = false
  })
  menu.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape') return
    menu.open = false
    menu.querySelector('summary')?.focus()
  })
  draw()

  return (version) => {
    let size = 0
    const list = [version, ...versions().filter((other) => !isSame(other, version))].filter(
      ({source}, index) => {
        size += index && source.length
        return index < mostVersions && size <= mostCharacters
      }
    )

    unstored = store(key, list) ? undefined : list
    draw()
  }

  function versions(): Array<Shared> {
    return unstored ?? loadList(key) ?? []
  }

  function draw(): void {
    menu.querySelector('ul')?.replaceChildren(...versions().map(itemOf))
  }

  function itemOf(version: Shared): HTMLElement {
    const {source, dialect, switches} = version
    const facts = [`${source.length} characters`, dialect, ...switches].join(', ')
    const choose = (): void => {
      menu.open = false
      restore(version)
    }

    return element(
      'li',
      button(choose, element('strong', source.trim().slice(0, 80)), element('span', facts))
    )
  }
}
