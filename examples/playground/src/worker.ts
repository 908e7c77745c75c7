import type {Root} from 'hast'
import {type Options as RawOptions, raw} from 'hast-util-raw'
import {sanitize} from 'hast-util-sanitize'
import {toHtml} from 'hast-util-to-html'
import {isUnsafeAddress} from 'kaku-language'
import {check, convert, type Options, render} from 'kaku-markup'
import {readTree} from 'kaku-markup/editor'
import {kakuEmbedSchema} from 'mdast-util-kaku-to-hast'
import {inspectNoColor} from 'unist-util-inspect'
import {visit} from 'unist-util-visit'
import {highlight} from './highlight.js'
import type {Answer, Block, Question, Span, Warning} from './messages.js'
import {renderOptionsOf, suiteOptionsOf} from './options.js'

/** A warning names an option and its flag, where the page has a switch. */
const switchNames: Array<[RegExp, string]> = [
  [/`extras` option \(`--extras`\)/, 'Extras switch'],
  [/`indent` option \(`--indent`\)/, 'switch for indented bodies'],
  [/`enable: \['\w+']` \(`--enable \w+`\)/, 'the switch for ready-made tags'],
  [/pass `--gfm`, or set `gfm: true`/, 'turn on the GFM switch']
]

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
  const answer: Answer = {highlights: [], warnings: [], spans: [], blocks: [], text: ''}
  const options = renderOptionsOf(data)

  try {
    // The file has the source with its front matter blanked out.
    const {tree, file} = readTree(source, options)

    answer.highlights = highlight(String(file), suiteOptionsOf(data)).map(inEditor)
    answer.warnings = warningsOf(source, options).map(inEditor)
    answer.spans = [frontMatterOf(source, String(file)), ...tree.children.map(spanOf)]
    if (view === 'preview') answer.blocks = blocksOf(source, options)
    if (view === 'tree') answer.text = inspectNoColor(tree)
    else if (view === 'markdown') answer.text = convert(source, {...options, to: 'markdown'})
    else answer.text = render(source, options)
  } catch (error) {
    answer.error = `Cannot render: ${(error as Error).message}`
  }

  postMessage(answer)
})

function frontMatterOf(source: string, blanked: string): Span {
  const lines = blanked.split('\n')
  return {
    first: 1,
    last: source.split('\n').findLastIndex((line, index) => line !== lines[index]) + 1
  }
}

/** The list of footnotes has no place in the source, and comes last. */
function spanOf({position}: Pick<Root, 'position'>): Span {
  const end = Number.POSITIVE_INFINITY
  return {first: position?.start.line ?? end, last: position?.end.line ?? end}
}

function warningsOf(source: string, options: Options): Array<Warning> {
  return check(source, options).map(({place, line = 1, reason, expected, suggestion}) => {
    const range = place && 'start' in place ? place : undefined
    // A table's warning has only a line.
    const from =
      range?.start.offset ?? source.split('\n', line - 1).join('\n').length + Number(line > 1)
    const message = switchNames.reduce((text, [flag, name]) => text.replace(flag, name), reason)

    return {from, to: range?.end.offset ?? from, line, message, fix: expected?.[0], suggestion}
  })
}

/** The blocks of the preview. A shared link is someone else's text, so they are sanitised. */
function blocksOf(source: string, options: Options): Array<Block> {
  let blocks: Array<Block> = []

  render(source, {...options, classes: true, rehypePlugins: [() => collect]})
  return blocks

  function collect(tree: Root, file: RawOptions['file']): undefined {
    // The schema would keep only a few schemes, and not `tel:`. Kaku's own rule for URLs takes its place.
    const safe = sanitize(raw(tree, {file}), {...kakuEmbedSchema, protocols: {}}) as Root

    visit(safe, 'element', ({properties}) => {
      for (const name of ['action', 'cite', 'href', 'longDesc', 'poster', 'src'])
        if (isUnsafeAddress(`${properties[name]}`)) delete properties[name]
    })

    blocks = safe.children
      .map((node) => ({html: toHtml(node), ...spanOf(node)}))
      .filter(({html}) => html.trim())
    tree.children = []
  }
}
