import type {Root} from 'hast'
import {sanitize} from 'hast-util-sanitize'
import {toHtml} from 'hast-util-to-html'
import {check, convert, render} from 'kaku-markup'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {kakuFromMarkdown} from 'mdast-util-kaku'
import {kakuSchema} from 'mdast-util-kaku-to-hast'
import {kaku} from 'micromark-extension-kaku'
import {inspectNoColor} from 'unist-util-inspect'
import {highlight} from './highlight.js'
import type {Answer, Question, Warning} from './messages.js'

addEventListener('message', ({data}: MessageEvent<Question>) => {
  const answer: Answer = {highlights: [], warnings: [], output: []}

  try {
    answer.highlights = highlight(data)
    answer.warnings = warningsOf(data)
    answer.output = outputOf(data)
  } catch (error) {
    answer.error = `Cannot render: ${(error as Error).message}`
  }

  postMessage(answer)
})

function warningsOf({source, dialect}: Question): Array<Warning> {
  return check(source, {dialect}).flatMap(({place, reason}) =>
    place && 'start' in place
      ? {
          from: place.start.offset ?? 0,
          to: place.end.offset ?? 0,
          line: place.start.line,
          message: reason
        }
      : []
  )
}

function outputOf({source, dialect, view}: Question): Array<string> {
  if (view === 'html') return [render(source, {dialect})]
  if (view === 'markdown') return [convert(source, {dialect, gfm: false, to: 'markdown'})]

  if (view === 'tree') {
    const tree = fromMarkdown(source, {
      extensions: [kaku({dialect})],
      mdastExtensions: [kakuFromMarkdown({dialect})]
    })
    return [inspectNoColor(tree)]
  }

  let blocks: Array<string> = []

  // A shared address is someone else's text.
  const collect =
    () =>
    (tree: Root): undefined => {
      blocks = (sanitize(tree, kakuSchema) as Root).children
        .map((block) => toHtml(block))
        .filter((html) => html.trim())
      tree.children = []
    }

  render(source, {dialect, rehypePlugins: [collect]})
  return blocks
}
