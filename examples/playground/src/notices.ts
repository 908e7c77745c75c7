import {button, element, find} from './dom.js'

let timer: ReturnType<typeof setTimeout> | undefined

/** Show a message for a moment, wherever the page is scrolled to. */
export function say(text: string): void {
  find('#toast').textContent = text
  clearTimeout(timer)
  timer = setTimeout(() => find('#toast').replaceChildren(), 4000)
}

/** Show a message that stays until it is closed, with what can be done about it. With none, clear it. */
export function notify(text?: string, ...actions: Array<HTMLElement>): void {
  const close = button(() => notify(), 'Close')
  find('#notice').replaceChildren(...(text ? [element('span', text), ...actions, close] : []))
}

export async function copy(text: string, done: string): Promise<void> {
  try {
    if (text) await navigator.clipboard.writeText(text)
    say(text ? done : 'There is nothing to copy')
  } catch {
    const field = element('textarea', text)

    Object.assign(field, {readOnly: true, ariaLabel: 'Text to copy'})
    notify('This browser lets no page copy. Copy it from here:', field)
    field.select()
  }
}
