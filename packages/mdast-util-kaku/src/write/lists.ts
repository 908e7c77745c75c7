import {endsEntry, escapeAt, readEntry, taskMarks} from 'kaku-language'
import type {List, Parents, RootContent} from 'mdast'
import {defaultHandlers, type Info} from 'mdast-util-to-markdown'
import {readValues} from '../tree/read.js'
import {isFlow, isSeparator} from '../tree/roles.js'
import type {KakuDefinitionList, KakuTaskList, LooseNode} from '../types.js'
import {escapeLines} from './escape-lines.js'
import {withLineEscapes} from './text.js'
import {encodeMatches, onOneLine, writeMarkup} from './value.js'
import type {Writer} from './writer.js'

// Stands for an empty term or definition, since `? : a` and `? a :` are no entries.
const blank = '&#x20;'

/** Write a list with `+` if it was typed so and can still be, or else as the host does. */
export function writeList(writer: Writer, node: List, info: Info, parent?: Parents): string {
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
  const children = node.children.filter((child) => !isSeparator(child))
  const lastDefinition = children.findLastIndex((child) => !isTerm(child))
  const lines: Array<string> = []

  for (const [index, child] of children.entries()) {
    const next = children[index + 1]

    if (!isTerm(child)) {
      if (isTerm(children[index - 1])) continue
      lines.push(`? ${index > 0 ? '' : `${blank} `}:${writeDefinition(writer, child, info)}`)
    } else if (isTerm(next) && index < lastDefinition) {
      lines.push(`? ${writeTerm(writer, typedNodesOf(child), undefined, info)}`)
    } else {
      const definition = writeDefinition(writer, isTerm(next) ? undefined : next, info)
      lines.push(`? ${writeTerm(writer, typedNodesOf(child), definition, info)} :${definition}`)
    }
  }

  return lines.join('\n')
}

/** The children of an entry that the author wrote, without labels. */
function typedNodesOf(node: LooseNode | undefined): Array<RootContent> {
  return (node && readValues(node).get(undefined)) ?? []
}

function isTerm(node: LooseNode | undefined): boolean {
  return node?.type === 'kakuDefinitionTerm'
}

/** Whether a definition is written as blocks under its term. */
export function isLongDefinition(node: LooseNode | undefined): boolean {
  return !!node?.children?.length && (!!node.long || node.children.some(isFlow))
}

/** Write what follows the colon of an entry. */
function writeDefinition(writer: Writer, node: LooseNode | undefined, info: Info): string {
  if (!isLongDefinition(node)) return ` ${writeEntryText(writer, node, info)}`

  const {state} = writer

  state.bulletLastUsed = undefined
  const blocks = state.containerFlow({type: 'root', children: typedNodesOf(node)}, info)
  return `\n${state.indentLines(blocks || blank, (line, _, isBlank) => (isBlank ? '' : `  ${line}`))}`
}

export function writeTaskList(writer: Writer, node: KakuTaskList, info: Info): string {
  return node.children
    .filter((child) => !isSeparator(child))
    .map((task) => `${taskMarks[task.state]} ${writeEntryText(writer, task, info)}`)
    .join('\n')
}

/**
 * Write a term, with a backslash before each colon in it that would be read as the separator.
 *
 * @param definition What follows its colon. Missing for a further term, which has none.
 */
function writeTerm(
  writer: Writer,
  nodes: Array<RootContent>,
  definition: string | undefined,
  info: Info
): string {
  const rest = ` :${definition?.replace(/\n.*/s, '') || ' a'}`
  let term = blank

  // In `? a ( : b)`, the parentheses hide the separator. The second try escapes each opener.
  for (const openEnded of [false, true]) {
    const markup = withLineEscapes(writer, {before: ' ', after: ' '}, () =>
      onOneLine(writer, () => writeMarkup(writer, nodes, info, openEnded))
    )
    // `? : a` is a further definition.
    term = /^[:：]/.test(markup) ? escapeAt(markup, [0]) : markup || blank
    let colon = separator()

    for (; colon >= 0 && colon < term.length; colon = separator()) term = escapeAt(term, [colon])
    if (colon === term.length + 1) break
  }

  // A term on a line of its own has no separator, so a full-width colon in it would be read as one.
  return definition === undefined ? encodeMatches(term, /：/g) : term

  function separator(): number {
    return (readEntry(writer.outline(`? ${term}${rest}`))?.colon ?? -1) - 2
  }
}

function writeEntryText(writer: Writer, node: LooseNode | undefined, info: Info): string {
  const nodes = typedNodesOf(node)
  const around = {before: ' ', after: '\n'}
  const text = withLineEscapes(writer, around, () => writeMarkup(writer, nodes, info))

  // Keep a further line that starts with a block from ending the entry: escape it, or if it starts
  // with a tag, which cannot be escaped, join it to the line before.
  const kept = text.replace(
    /(?<!\\)(\\*)(\r\n?|\n)(?=(.*))/g,
    (match, backslashes: string, ending: string, line: string) => {
      if (!endsEntry(writer.outline(line))) return match
      if (line[0] === '<' || line[0] === '{') return `${match}\\`
      // After an odd number of backslashes, the line ending is a hard break, and must stay.
      return backslashes.length % 2 ? match + blank : backslashes + encodeMatches(ending, /[\r\n]/g)
    }
  )

  // Joining two lines can make the start of a block, so escape the result again.
  return (kept === text ? text : escapeLines(writer, kept, around)) || blank
}
