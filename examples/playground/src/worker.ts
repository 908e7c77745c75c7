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
import type {Answer, Block, Question, Warning} from './messages.js'
import {suiteOptionsOf} from './options.js'

addEventListener('message', ({data}: MessageEvent<Question>) => {
  const {source, dialect, switches, view} = data
  const answer: Answer = {highlights: [], warnings: [], blocks: [], text: ''}
  const suite = {...suiteOptionsOf(data), dialect}
  const options = {
    ...suite,
    gfm: switches.includes('gfm'),
    allowDangerousHtml: switches.includes('html')
  }

  try {
    // The file has the source with its front matter blanked out.
    const {tree, file} = readTree(source, options)

    answer.highlights = highlight(String(file), suite)
    answer.warnings = warningsOf(source, options)
    if (view === 'preview') answer.blocks = blocksOf(source, options)
    if (view === 'tree') answer.text = inspectNoColor(tree)
    else if (view === 'markdown') answer.text = convert(source, {...options, to: 'markdown'})
    else answer.text = render(source, options)
  } catch (error) {
    answer.error = `Cannot render: ${(error as Error).message}`
  }

  postMessage(answer)
})

function warningsOf(source: string, options: Options): Array<Warning> {
  return check(source, options).map(({place, line = 1, reason, expected, suggestion}) => {
    const range = place && 'start' in place ? place : undefined
    // A table's warning has only a line.
    const from =
      range?.start.offset ?? source.split('\n', line - 1).join('\n').length + Number(line > 1)
    const message = reason
      .replace('the `extras` option (`--extras`)', 'the Extras switch')
      .replace('The `extras` option (`--extras`)', 'The Extras switch')
      .replace(/`enable: .*?` \(`--enable \w+`\)/, 'the switch for ready-made tags')
      .replace(/pass `--gfm`|`--gfm`/, 'turn on the GFM switch')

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

    // The list of footnotes has no place in the source.
    blocks = safe.children
      .map((node) => ({
        html: toHtml(node),
        line: node.position?.start.line ?? Number.POSITIVE_INFINITY
      }))
      .filter(({html}) => html.trim())
    tree.children = []
  }
}
