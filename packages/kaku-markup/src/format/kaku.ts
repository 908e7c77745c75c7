import {cleanSpellingOf, keyOf, readingOf} from 'micromark-extension-kaku'
import {
  childOf,
  hasType,
  neighbourOf,
  type Span,
  type SpanType,
  sourceOf
} from '../safe-edit/document.js'
import type {Context, Rules} from '../safe-edit/draft.js'
import {type Change, replace} from '../safe-edit/edits.js'
import {cleanSpellings, escapeSmileys, joinWideLetters, withoutMarks} from './spellings.js'

const valueTypes: Array<SpanType> = ['kakuAddress', 'kakuBody', 'kakuMarkup', 'kakuString']
const pieceTypes: Array<SpanType> = ['kakuFlag', 'kakuKey', 'kakuMarker', 'kakuName', ...valueTypes]
const entryTypes: Array<SpanType> = [
  'kakuDefinitionDescription',
  'kakuDefinitionTerm',
  'kakuMarker'
]

/** The rules for Kaku's own constructs. */
export const kakuRules: Rules = {
  kakuAside: tidyAside,
  kakuTag(tag, context) {
    const pieces = tag.children.filter((child) => hasType(child, ...pieceTypes))
    const spacing = spaceTag(pieces, context)
    const changes = [
      cleanSpellings(tag, context),
      escapeSmileys(tag, context),
      joinWideLetters(pieces, context),
      spacing
    ]

    // Keys move with their values, so only once nothing in those changes.
    return changes.some((change) => change.length > 0) ? changes : orderKeys(tag, pieces, context)
  },
  kakuSpace: withoutMarks,
  // One space between the parts of each line: `?`, term, `:` and definition.
  kakuDefinitionList(list, context) {
    const lines: Array<Array<Span>> = []

    for (const part of list.children.filter((child) => hasType(child, ...entryTypes))) {
      if (cleanSpellingOf(part.token) === '?') lines.push([])
      if (!childOf(part, 'kakuBody')) lines.at(-1)?.push(part)
    }

    return [...lines.map((parts) => spaced(context, parts)), cleanSpellings(list, context)]
  },
  kakuTask: (task, context) => [
    spaced(context, [task.children[0], childOf(task, 'kakuMarkup')] as Array<Span>)
  ]
}

/** From `{a}` to `{ a }`, and in the next pass to `< a >`. */
function tidyAside(aside: Span, context: Context): Array<Change> {
  const opener = aside.children[0] as Span
  const closer = childOf(aside, 'kakuMarker')
  const text = childOf(aside, 'kakuMarkup')

  if (!closer) return []

  const spacing = text ? spaced(context, [opener, text, closer]) : []
  const inner = childOf(text, 'kakuAside')
  // With the same brackets, the closer of an aside inside this one would close this one.
  const keepsBraces = inner && neighbourOf(inner, 1)

  return [
    spacing.length > 0 || keepsBraces ? spacing : [replace(opener, '<'), replace(closer, '>')]
  ]
}

/** One space between the parts of a tag, and none before its `)`. */
function spaceTag(pieces: Array<Span>, context: Context): Change {
  return pieces.slice(1).flatMap((piece, index) => {
    const before = pieces[index] as Span
    const isBody = before.type === 'kakuBody' || piece.type === 'kakuBody'
    return isBody ? [] : spaced(context, [before, piece], piece.type === 'kakuMarker' ? '' : ' ')
  })
}

/** Keys in the order of their declaration. In a long form, each stays on its line. */
function orderKeys(tag: Span, pieces: Array<Span>, context: Context): Array<Change> {
  const {tag: declared, long} = readingOf(tag.token) ?? {}
  const order = [...(declared?.keys.keys() ?? [])]
  const groups = new Map<number, Array<Span>>()
  let field: Span | undefined

  for (const piece of pieces) {
    if (piece.type === 'kakuKey') {
      const line = long ? piece.token.start.line : 0
      field = {...piece}
      groups.set(line, [...(groups.get(line) ?? []), field])
    } else if (field && keyOf(piece.token)) {
      field.end = piece.end
    }
  }

  const rankOf = ({token}: Span): number => order.indexOf(keyOf(token) as string)

  return [...groups.values()].map((fields) =>
    fields
      .toSorted((left, right) => rankOf(left) - rankOf(right))
      .map((moved, index) => replace(fields[index] as Span, sourceOf(context, moved)))
  )
}

/** Put `space` between each two of these spans. Where the author has wrapped a line, that stays. */
function spaced(context: Context, spans: Array<Span>, space = ' '): Change {
  return spans.slice(1).flatMap(({start}, index) => {
    const gap = {start: (spans[index] as Span).end, end: start}
    const typed = sourceOf(context, gap)
    return typed === space || typed.includes('\n') ? [] : replace(gap, space)
  })
}
