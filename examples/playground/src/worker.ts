import type {Root} from 'hast'
import {raw} from 'hast-util-raw'
import {toHtml} from 'hast-util-to-html'
import {convert, type Message} from 'kaku-markup'
import {readTree, splitSource} from 'kaku-markup/editor'
import {inspectNoColor} from 'unist-util-inspect'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {highlight} from './highlight.js'
import type {Answer, Question, Span, Warning} from './messages.js'
import {optionsOf} from './options.js'
import {processorOf, programOf, stepsOf} from './program.js'
import {toSafeTree} from './sanitize.js'

addEventListener('message', ({data}: MessageEvent<Question>) => {
  const {view} = data
  // The parser does not count a byte-order mark, but the editor does.
  const source = data.source.replace(/^\ufeff/, '')
  const shift = data.source.length - source.length
  const inEditor = <Range extends {from: number; to: number}>(range: Range): Range => ({
    ...range,
    from: range.from + shift,
    to: range.to + shift
  })
  const answer: Answer = {
    highlights: [],
    warnings: [],
    spans: [],
    blocks: [],
    footnotes: [],
    text: ''
  }
  const options = {...optionsOf(data), allowDangerousHtml: data.switches.includes('html')}

  try {
    // The file has the source with its front matter blanked out.
    const {tree, file} = readTree(source, options)
    const {matter} = splitSource(source)
    const matterSpan = {first: 1, last: matter ? matter.trimEnd().split('\n').length : 0}
    const steps = stepsOf(data, !!matter)

    answer.highlights = highlight(String(file), optionsOf(data)).map(inEditor)
    answer.warnings = file.messages.map(toWarning).map(inEditor)
    answer.spans = [matterSpan, ...tree.children.map(spanOf)]
    if (view === 'preview') Object.assign(answer, previewOf({...data, source: String(file)}))

    if (view === 'tree') answer.text = inspectNoColor(tree)
    else if (view === 'markdown') answer.text = convert(source, {...options, to: 'markdown'})
    else if (view === 'code') answer.text = programOf(steps, source)
    else answer.text = String(processorOf(steps).processSync(source))
  } catch (error) {
    answer.error = `Cannot render: ${(error as Error).message}`
  }

  postMessage(answer)
})

/** The list of footnotes has no place in the source, and comes last. */
function spanOf({position}: Pick<Root, 'position'>): Span {
  const end = Number.POSITIVE_INFINITY
  return {first: position?.start.line ?? end, last: position?.end.line ?? end}
}

function toWarning({place, line = 1, reason, expected, suggestion}: Message): Warning {
  const {start, end} = place && 'start' in place ? place : {start: place, end: place}
  const [from, to] = [start?.offset ?? 0, end?.offset ?? 0]

  return {from, to, line, message: reason, fix: expected?.[0], suggestion}
}

/** The preview always has classes, since the stylesheet needs them. */
function previewOf(question: Question): Pick<Answer, 'blocks' | 'footnotes'> {
  const {source, switches} = question
  const processor = processorOf(stepsOf({...question, switches: ['classes']}, false))
  const tree = processor.runSync(processor.parse(source), source) as Root
  const footnotes: Array<Span> = []

  visit(tree, (node) => {
    if (node.type === 'raw' && !switches.includes('html')) Object.assign(node, {type: 'text'})
    if (node.type === 'element' && `${node.properties.id}`.startsWith('user-content-fn-'))
      footnotes.push(spanOf(node))
  })

  const safe = toSafeTree(raw(tree, {file: new VFile(source)}) as Root)
  const blocks = safe.children.map((node) => ({html: toHtml(node), ...spanOf(node)}))
  return {blocks: blocks.filter(({html}) => html.trim()), footnotes}
}
