export function find<Found extends HTMLElement>(selector: string): Found {
  return document.querySelector(selector) as Found
}

/** An element with children. A string is always text. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  ...children: Array<Node | string>
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name)
  made.append(...children)
  return made
}

export function button(
  onClick: () => unknown,
  ...children: Array<Node | string>
): HTMLButtonElement {
  return Object.assign(element('button', ...children), {type: 'button', onclick: onClick})
}

/** A text with each `code` in backticks as an element. */
export function withCode(text: string): Array<Node | string> {
  return text.split('`').map((part, index) => (index % 2 ? element('code', part) : part))
}

/** How many items are the same at the start and at the end, and so need not be drawn again. */
export function sameEnds(old: Array<string> | string, now: Array<string> | string) {
  const most = Math.min(old.length, now.length)
  let [head, tail] = [0, 0]

  while (head < most && old[head] === now[head]) head++
  while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++
  return {head, tail}
}
