import type {List, Parents, RootContent} from 'mdast'
import {defaultHandlers, type Info} from 'mdast-util-to-markdown'
import {createOutline, endsEntry, findSeparator, taskMarks} from 'micromark-extension-kaku/internal'
import {readValues} from '../tree/read.js'
import type {KakuDefinitionList, KakuTaskList, LooseNode} from '../types.js'
import {escapeAt} from './escape-inline.js'
import {encodeLineEndings, escapeValue, writeMarkup} from './value.js'
import {type Writer, wholeText} from './writer.js'

// An entry needs something on both sides.
const blank = '&#x20;'

export function writeList(
  writer: Writer,
  node: List,
  parent: Parents | undefined,
  info: Info
): string {
  const {state} = writer
  const {bulletCurrent} = state

  if (
    node.data?.kaku?.marker !== '+' ||
    !node.ordered ||
    (node.start ?? 1) !== 1 ||
    state.bulletLastUsed === '+' ||
    writer.settings.disabled.has('orderedList')
  ) {
    return defaultHandlers.list(node, parent, state, info)
  }

  const exit = state.enter('list')
  state.bulletCurrent = '+'
  const text = state.containerFlow({...node, ordered: false}, info)
  state.bulletLastUsed = '+'
  state.bulletCurrent = bulletCurrent
  exit()
  return text
}

export function writeDefinitionList(writer: Writer, node: KakuDefinitionList, info: Info): string {
  const lines: Array<string> = []

  for (const [index, child] of node.children.entries()) {
    const next = node.children[index + 1]

    if (child.type === 'kakuDefinitionTerm') {
      const term = writeTerm(writer, child.children, info)
      const description = next?.type === 'kakuDefinitionDescription' ? next : undefined
      lines.push(`? ${term} : ${writeEntryText(writer, description, info)}`)
    } else if (node.children[index - 1]?.type !== 'kakuDefinitionTerm') {
      lines.push(`? ${blank} : ${writeEntryText(writer, child, info)}`)
    }
  }

  return lines.join('\n')
}

export function writeTaskList(writer: Writer, node: KakuTaskList, info: Info): string {
  return node.children
    .map((task) => `${taskMarks[task.state]} ${writeEntryText(writer, task, info)}`)
    .join('\n')
}

function writeTerm(writer: Writer, nodes: Array<RootContent>, info: Info): string {
  const markup = wholeText(writer, {before: ' ', after: ' '}, () =>
    encodeLineEndings(writeMarkup(writer, nodes, info))
  )
  // With its parentheses balanced, nothing in the term can hide the separator.
  let term = (/\(\w+:/.test(markup) ? escapeValue(writer, markup, []) : markup) || blank

  for (;;) {
    const colon = findSeparator(createOutline(`? ${term} : x`, writer.mdx), writer.settings) - 2
    if (colon < 0 || colon > term.length) return term
    term = escapeAt(term, [colon])
  }
}

function writeEntryText(writer: Writer, node: LooseNode | undefined, info: Info): string {
  const nodes = (node && readValues(node).get(undefined)) ?? []
  const text = wholeText(writer, {before: ' ', after: '\n'}, () => writeMarkup(writer, nodes, info))

  // A line that starts with a block would end the entry.
  return (
    text.replace(/(\\?)\n(?=(.*))/g, (match, hardBreak: string, line: string) => {
      if (!endsEntry(createOutline(line, writer.mdx), writer.settings, writer.mdx)) return match
      return hardBreak ? match + blank : ' '
    }) || blank
  )
}
