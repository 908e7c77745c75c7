import {ancestorOf, childOf, prefixAt, type Span, sourceOf} from '../safe-edit/document.js'
import type {Context, Draft, Rules} from '../safe-edit/draft.js'
import {type Change, insert, replace} from '../safe-edit/edits.js'
import {escapeDeepOpeners, escaped} from '../safe-edit/escape.js'
import {firstNumberOf, isSignTaken, signOf, withMarkers} from '../safe-edit/lists.js'
import {isInUrl, keepsMarkers, withDelimiters, withHashes} from '../safe-edit/markdown.js'
import {findLosses, onlyIn} from './losses.js'
import type {Route} from './route.js'

/**
 * Convert a draft from Markdown to Kaku. The first edits give spellings that both read alike, such as
 * `_a_` for `*a*`, and are judged as Markdown. The last give Kaku's own, and are judged as Kaku.
 */
export function toKaku(draft: Draft, route: Route): void {
  draft.revise({
    codeIndented: fence,
    emphasis: (span, {text}) =>
      route.changesWeight(span, text) ? [withDelimiters(span, '_')] : [],
    listUnordered: (list, context) =>
      signOf(context, list) === '+'
        ? [withMarkers(context, list, () => (isSignTaken(context, list, '-') ? '*' : '-'))]
        : [],
    setextHeading: keepHeading
  })

  escapeDeepOpeners(draft, '(<{')
  draft.revise({
    root: (_, context) =>
      onlyIn(draft.read(route.to), context).map((span) => escaped(span, context))
  })

  findLosses(draft, route)
  draft.switchTo(route.to)
  draft.revise(kakuSpellings)
}

const kakuSpellings: Rules = {
  autolink(link, context) {
    const url = childOf(link, 'autolinkProtocol')
    return url && mayRespell(link, context) ? [withDelimiters(link, '(link: ', ')')] : []
  },
  image(image, context) {
    const {url, title, label} = partsOf(image, context)
    const alt = sourceOf(context, label)
    return url && !title ? [[replace(image, `(image: ${url} alt:${alt && ` ${alt}`})`)]] : []
  },
  link(link, context) {
    const {url, title, label} = partsOf(link, context)
    const text = sourceOf(context, label)
    const tail = `${title && ` title: ${title}`})`

    if (!url || !label || text !== text.trim()) return []
    if (text === url && label.children.length === 1)
      return [[replace(link, `(link: ${url}${tail}`)]]

    return [
      [
        replace({start: link.start, end: label.start}, `(link: ${url} text: `),
        replace({start: label.end, end: link.end}, tail)
      ]
    ]
  },
  listOrdered: (list, context) =>
    firstNumberOf(context, list) === 1 && !isSignTaken(context, list, '+')
      ? [withMarkers(context, list, () => '+')]
      : [],
  strong: (span, context) => (keepsMarkers(span, context) ? [] : [withDelimiters(span, '*')])
}

/** The parts of a link or image as they are typed. A reference, or one that must stay, has no URL. */
function partsOf(
  span: Span,
  context: Context
): {url: string; title: string; label: Span | undefined} {
  const resource = childOf(span, 'resource')
  const destination = childOf(resource, 'resourceDestination')?.children[0]
  const url = sourceOf(context, childOf(destination, 'resourceDestinationString'))
  const isPlain =
    resource && !/\s/.test(url) && context.protectedIn(resource.start, resource.end).length === 0

  return {
    url: isPlain && mayRespell(span, context) ? url : '',
    title: sourceOf(context, childOf(resource, 'resourceTitle', 'resourceTitleString')),
    label: childOf(span, 'label', 'labelText')
  }
}

/** Whether a link or image may become a tag. In `[a](/b){.c}`, the site's plugin needs Markdown's spelling. */
function mayRespell(span: Span, context: Context): boolean {
  return context.text[span.end] !== '{' && !ancestorOf(span, 'image') && !isInUrl(context, span)
}

/** Kaku reads `---` under a line as a rule. So such a heading gets `##`, or where that is not possible an underline of two dashes. */
function keepHeading(heading: Span, context: Context): Array<Change> {
  const line = childOf(heading, 'setextHeadingLine', 'setextHeadingLineSequence')
  if (!line || !sourceOf(context, line).startsWith('---')) return []

  const hashes = withHashes(heading, context)
  return [hashes.length > 0 ? hashes : [replace(line, '--')]]
}

/** Turn indented code, which Kaku lacks, into fenced code. */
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
