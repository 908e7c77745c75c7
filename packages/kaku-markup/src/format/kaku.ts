import {childOf, neighbourOf, type Span, sourceOf} from '../edit/document.js'
import type {Context, Rules} from '../edit/draft.js'
import {type Change, type Edit, replace} from '../edit/edits.js'

const pieceType = /^kaku(?:Address|Body|Flag|Key|Marker|Markup|Name|String)$/

export const kakuRules: Rules = {
  kakuAside: tidyAside,
  kakuTag(tag, context) {
    const pieces = tag.children.filter(({type}) => pieceType.test(type))
    const spacing = spaceTag(pieces, context)
    return spacing.length > 0 ? [spacing] : orderKeys(tag, pieces, context)
  },
  kakuDefinitionTerm(term, context) {
    const siblings = term.parent?.children ?? []
    const around = siblings.slice(Math.max(term.index - 2, 0), term.index + 5)
    const markers = around.filter(({type}) => type === 'kakuMarker')
    const [question, colon] = markers as [Span, Span]
    const text = around.find(({type}) => type === 'kakuDefinitionDescription') as Span

    return [[gap(question, term), gap(term, colon), gap(colon, text)].flatMap(withSpace(context))]
  },
  kakuTask: (task, context) => [
    withSpace(context)(gap(task.children[0] as Span, childOf(task, 'kakuMarkup') as Span))
  ]
}

function tidyAside(aside: Span, context: Context): Array<Change> {
  const opener = aside.children[0] as Span
  const closer = childOf(aside, 'kakuMarker')
  const text = childOf(aside, 'kakuMarkup')

  if (!closer) return []

  const spacing = text ? [gap(opener, text), gap(text, closer)].flatMap(withSpace(context)) : []
  // Braces set an aside apart from one inside it.
  const keepsBraces =
    childOf(text, 'kakuAside') && neighbourOf(childOf(text, 'kakuAside') as Span, 1)

  return [
    spacing.length > 0 || keepsBraces ? spacing : [replace(opener, '<'), replace(closer, '>')]
  ]
}

/** One space between the parts of a tag, and none before its `)`. */
function spaceTag(pieces: Array<Span>, context: Context): Change {
  return pieces.slice(1).flatMap((piece, index) => {
    const before = pieces[index] as Span
    const between = gap(before, piece)

    if (before.type === 'kakuBody' || piece.type === 'kakuBody') return []
    return withSpace(context, piece.type === 'kakuMarker' ? '' : ' ')(between)
  })
}

/** Keys in the order of their declaration. In a long form, each stays on its line. */
function orderKeys(tag: Span, pieces: Array<Span>, context: Context): Array<Change> {
  const {tag: declared, long} = tag.token._kaku?.reading ?? {}
  const order = [...(declared?.keys.keys() ?? [])]
  const groups = new Map<number, Array<Span>>()
  let field: Span | undefined

  for (const piece of pieces) {
    if (piece.type === 'kakuKey') {
      const line = long ? piece.token.start.line : 0
      field = {...piece}
      groups.set(line, [...(groups.get(line) ?? []), field])
    } else if (field && piece.token._kakuKey) {
      field.end = piece.end
    }
  }

  const rankOf = ({token}: Span): number => order.indexOf(token._kakuKey as string)

  return [...groups.values()].map((fields) =>
    fields
      .toSorted((left, right) => rankOf(left) - rankOf(right))
      .map((moved, index) => replace(fields[index] as Span, sourceOf(context, moved)))
  )
}

function gap(before: Span, after: Span): Pick<Edit, 'end' | 'start'> {
  return {start: before.end, end: after.start}
}

/** Where an author has wrapped a line, the gap stays. */
function withSpace({text}: Context, space = ' '): (range: Pick<Edit, 'end' | 'start'>) => Change {
  return (range) => {
    const typed = text.slice(range.start, range.end)
    return typed === space || typed.includes('\n') ? [] : [replace(range, space)]
  }
}
