import {ancestorOf, childOf, prefixAt, readDocument, type Span, sourceOf} from '../edit/document.js'
import type {Context, Draft, Rules} from '../edit/draft.js'
import {type Change, insert, replace} from '../edit/edits.js'
import {firstNumberOf, isSignTaken, signOf, withMarkers} from '../edit/lists.js'
import {isInAddress, isInName, withDelimiters, withHashes} from '../edit/markdown.js'
import {hasStrong, type Options, suiteOptions} from '../options.js'
import {watchBodies} from './bodies.js'
import {type Conversion, isStarred, lossesOf, onlyIn, readingsOf} from './differences.js'

/** First say all in ways that both dialects read alike. Then take Kaku's own spellings. */
export function toKaku(draft: Draft, options: Options): Conversion {
  const {source} = draft
  const suite = suiteOptions(options)
  const from = readingsOf(source, options, suite)
  const to = readingsOf(source, options, {...suite, dialect: 'kaku', disable: []})
  const changesSense = (span: Span, text: string): boolean =>
    !hasStrong(suite) && isStarred(span, text)
  const lossesInBodies = watchBodies(draft, [from[0], to[0]], 'Kaku', changesSense)

  draft.revise({
    codeIndented: fence,
    emphasis: (span, {text}) => (changesSense(span, text) ? [withDelimiters(span, '_')] : []),
    listUnordered: (list, context) =>
      signOf(context, list) === '+'
        ? [withMarkers(context, list, () => (isSignTaken(context, list, '-') ? '*' : '-'))]
        : [],
    setextHeading: unlikeRule
  })

  for (const [index, target] of to.entries()) {
    draft.revise({
      root: (_, {text}) =>
        onlyIn(readDocument(text, target), readDocument(text, from[index] ?? from[0])).map((span) =>
          escaped(span, text)
        )
    })
  }

  const losses = lossesOf(draft, [from[0], to[0]], 'Kaku', changesSense)

  draft.readAs(to)
  draft.revise(kakuSpellings)
  return {text: draft.source, losses: [...losses, ...lossesInBodies(draft.source)]}
}

const kakuSpellings: Rules = {
  autolink(link, context) {
    const address = childOf(link, 'autolinkProtocol')
    return address && mayRespell(link, context) ? [withDelimiters(link, '(link: ', ')')] : []
  },
  image(image, context) {
    const {address, title, label} = partsOf(image, context)
    const alt = sourceOf(context, label)
    return address && !title
      ? [[replace(image, `(image: ${address} alt:${alt && ` ${alt}`})`)]]
      : []
  },
  link(link, context) {
    const {address, title, label} = partsOf(link, context)
    const text = sourceOf(context, label)
    const tail = `${title && ` title: ${title}`})`

    if (!address || !label || text !== text.trim()) return []
    if (text === address && label.children.length === 1)
      return [[replace(link, `(link: ${address}${tail}`)]]

    return [
      [
        replace({start: link.start, end: label.start}, `(link: ${address} text: `),
        replace({start: label.end, end: link.end}, tail)
      ]
    ]
  },
  listOrdered: (list, context) =>
    firstNumberOf(context, list) === 1 && !isSignTaken(context, list, '+')
      ? [withMarkers(context, list, () => '+')]
      : [],
  strong: (span, context) =>
    /[*_]/.test(context.text.charAt(span.start - 1) + context.text.charAt(span.end)) ||
    ancestorOf(span, /^(?:emphasis|strong)$/) ||
    isInAddress(context, span) ||
    isInName(context, span)
      ? []
      : [withDelimiters(span, '*')]
}

/** The parts of a link or image as they are typed. A reference, or one that must stay, has no address. */
function partsOf(
  span: Span,
  context: Context
): {address: string; title: string; label: Span | undefined} {
  const resource = childOf(span, 'resource')
  const destination = childOf(resource, 'resourceDestination')?.children[0]
  const address = sourceOf(context, childOf(destination, 'resourceDestinationString'))
  const isPlain = resource && !/\s/.test(address) && context.foreignIn(resource).length === 0

  return {
    address: isPlain && mayRespell(span, context) ? address : '',
    title: sourceOf(context, childOf(resource, 'resourceTitle', 'resourceTitleString')),
    label: childOf(span, 'label', 'labelText')
  }
}

/** Attributes that follow a link are for Markdown's spelling of it. */
function mayRespell(span: Span, context: Context): boolean {
  return (
    context.text[span.end] !== '{' && !ancestorOf(span, /^image$/) && !isInAddress(context, span)
  )
}

/** In Kaku, three dashes under a line are a rule. */
function unlikeRule(heading: Span, context: Context): Array<Change> {
  const line = childOf(heading, 'setextHeadingLine', 'setextHeadingLineSequence')
  if (!line || !sourceOf(context, line).startsWith('---')) return []

  const hashes = withHashes(heading, context)
  return [hashes.length > 0 ? hashes : [replace(line, '--')]]
}

function fence(code: Span, context: Context): Array<Change> {
  const source = sourceOf(context, code)
  const longest = (source.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const marker = '`'.repeat(longest + 1)
  const prefix = prefixAt(context, code.start)
  const [first, ...indents] = code.children.filter(({type}) => type === 'linePrefix')

  return [
    [
      replace(first ?? {start: code.start, end: code.start}, `${marker}\n${prefix}`),
      ...indents.map((indent) => replace(indent, '')),
      insert(code.end, `\n${prefix}${marker}`)
    ]
  ]
}

/** Keep text from starting a construct that only the target has. */
function escaped(span: Span, text: string): Change {
  // Before a `\)`, a `\(` would start a formula on many sites.
  if (span.type === 'kakuTag' && text.includes('\\)', span.start)) {
    return [insert(text.indexOf(':', span.start), '\\')]
  }

  if (span.type === 'kakuDefinitionTerm')
    return [insert(text.lastIndexOf('?', span.start - 1), '\\')]
  if (span.type === 'listOrdered' && /\d/.test(text.charAt(span.start))) {
    return [insert((childOf(span, 'listItemPrefix', 'listItemMarker') as Span).start, '\\')]
  }

  const markers =
    span.type === 'strikethrough' ? sourceOf({text}, span.children[0]) : text.charAt(span.start)
  return [
    replace({start: span.start, end: span.start + markers.length}, markers.replace(/./g, '\\$&'))
  ]
}
