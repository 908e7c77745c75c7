import {element, find, sameEnds} from './dom.js'
import type {Answer, Block, Span} from './messages.js'
import {say} from './notices.js'

const page = find('#preview')
const scroller = find('#view-preview')
let shown: Array<Block & {nodes: Array<ChildNode>}> = []
let footnotes: Array<Span> = []

// A link never leaves the editor.
page.addEventListener('click', (event) => {
  const url = (event.target as Element).closest('a')?.getAttribute('href')
  if (typeof url !== 'string') return

  // The sanitiser puts this before each id.
  const target = url[0] === '#' && document.getElementById(`user-content-${url.slice(1)}`)

  event.preventDefault()
  if (target) scrollTo(target.getBoundingClientRect())
  else if (/^(?:https?|mailto|tel):/i.test(url)) open(url, '_blank', 'noopener')
  else say(`On your site, this leads to ${url}`)
})

/** Replace only the blocks that have changed, so that media play on. */
export function showPreview(answer: Answer): void {
  const {blocks} = answer
  const {head, tail} = sameEnds(
    shown.map(({html}) => html),
    blocks.map(({html}) => html)
  )
  const nodes = shown.map((block) => block.nodes)
  const added = blocks.slice(head, blocks.length - tail).map(({html}) => toNodes(html))
  const next = nodes[shown.length - tail]?.[0] ?? null

  for (const node of nodes.slice(head, shown.length - tail).flat()) node.remove()
  for (const node of added.flat()) page.insertBefore(node, next)

  const all = [...nodes.slice(0, head), ...added, ...nodes.slice(shown.length - tail)]
  shown = blocks.map((block, index) => ({...block, nodes: all[index] ?? []}))
  footnotes = answer.footnotes
}

/** Scroll as little as is needed to show the block or footnote at a line of the source. */
export function revealLine(line: number): void {
  const noteIndex = footnotes.findIndex(({first, last}) => first <= line && line <= last)
  const note = page.querySelectorAll('[data-footnotes] > ol > li')[noteIndex]
  const block = shown.findLast(({first}) => first <= line)
  const target = note ?? block?.nodes.find((node) => node instanceof Element)
  const span = footnotes[noteIndex] ?? block
  if (!span || !target) return

  const {top, bottom, height} = target.getBoundingClientRect()
  // Of a block that does not fit, such as a long list, show the share of its height that the line has.
  const share = height / (span.last - span.first + 1)
  const start = top + share * (Math.min(line, span.last) - span.first)

  scrollTo(height > scroller.clientHeight ? {top: start, bottom: start + share} : {top, bottom})
}

/** Not `scrollIntoView`, which on a phone would also scroll the editor out of sight. */
function scrollTo(box: {top: number; bottom: number}): void {
  const frame = scroller.getBoundingClientRect()
  const [toTop, toBottom] = [box.top - frame.top - 16, box.bottom - frame.bottom + 16]

  if (toTop < 0 && toBottom < 0) scroller.scrollTop += Math.max(toTop, toBottom)
  if (toTop > 0 && toBottom > 0) scroller.scrollTop += Math.min(toTop, toBottom)
}

function toNodes(html: string): Array<ChildNode> {
  return [...Object.assign(element('div'), {innerHTML: html}).childNodes]
}
