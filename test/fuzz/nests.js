// Right nests of long forms, to be written with any indentation.
import {h} from 'kaku-language'

const box = (name, more) => ({
  value: 'markup',
  keys: {label: 'string'},
  block: true,
  element: (body, {label}) => h('div', {className: name, title: label}, body),
  ...more
})

export const nestOptions = {
  dialect: 'mixed',
  enable: ['note', 'gallery'],
  tags: {tabs: box('tabs'), tab: box('tab', {parent: 'tabs'}), steps: box('steps')}
}

const blocks = [
  'Tea, and\nmore (hot) tea.',
  '(image: a.png alt: A)\n(image: b.png alt: B)',
  '- a\n- b\n  - c\n\n    d',
  '1. a\n\n   ```\n   b\n    c\n   ```\n2. d',
  '+ a\n+ b',
  '```js\nfoo(\n  a\n\n    b\n)\n```',
  '## Heading',
  'Heading\n---',
  '> a\n> b',
  '? a : b',
  '< An aside >',
  '***'
]
const forms = [
  ['(note:', ')'],
  ['(steps:', ')'],
  ['(details: summary: S', ')'],
  ['(quote:', 'author: A)'],
  ['<', '>']
]

/** Gives a function from the indentation of one level to the text of a page. */
export function nestFor(random) {
  const pick = (list) => list[Math.floor(random() * list.length)]
  const some = (make) => Array.from({length: 1 + random() * 2.5}, make)
  const body = (depth) => some(() => (depth > 0 && random() < 0.5 ? form(depth - 1) : pick(blocks)))

  function form(depth) {
    const tab = () => ({sides: ['(tab: label: L', ')'], children: body(depth - 1)})
    return random() < 0.3
      ? {sides: ['(tabs:', ')'], children: some(tab)}
      : {sides: pick(forms), children: body(depth)}
  }

  function write(node, unit) {
    if (typeof node === 'string') return node
    const inner = node.children.map((child) => write(child, unit)).join('\n\n')
    // Directly under a block quote, a `>` would go on with that.
    const gap = node.sides[1] === '>' ? '\n' : ''
    return `${node.sides[0]}\n${inner.replace(/^(?=.)/gm, unit)}\n${gap}${node.sides[1]}`
  }

  const page = some(() => form(2))
  return (unit) => `${page.map((node) => write(node, unit)).join('\n\nBetween.\n\n')}\n`
}
