import {button, element, find} from './dom.js'

let timer: ReturnType<typeof setTimeout> | undefined

/** Show a message for a moment, wherever the page is scrolled to. */
export function say(text: string): void {
  find('#toast').textContent = text
  clearTimeout(timer)
  timer = setTimeout(() => find('#toast').replaceChildren(), 4000)
}

/** Show a message that stays, with what can be done about it. With none, clear it. */
export function notify(text?: string, ...actions: Array<HTMLElement>): void {
  find('#notice').replaceChildren(...(text ? [element('span', text), ...actions] : []))
}

export async function copy(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    say(done)
  } catch {
    const notice = find('#notice')
    const before = [...notice.childNodes]
    const field = Object.assign(element('textarea', text), {
      readOnly: true,
      ariaLabel: 'Text to copy'
    })

    notify(
      'This browser lets no page copy. Copy it from here:',
      field,
      button(() => notice.replaceChildren(...before), 'Close')
    )
    field.select()
  }
}
