// Kaku's constructs in the Markdown that GitHub shows. A tag is written from the description of its
// element, so a site's own tags need no row here.
import {describeTag, type Element, type Reading, type Settings, safeAddress} from 'kaku-language'
import {keyOf, readingOf} from 'micromark-extension-kaku'
import {isMdx} from '../parse/host-syntax.js'
import {ancestorOf, childOf, hasType, listTypes, type Span} from '../safe-edit/document.js'
import {
  block,
  blocksIn,
  escapeStart,
  markupOf,
  type Read,
  standsAsBlock,
  type Write
} from './rewrite.js'
import type {Route} from './route.js'
import {escapeText, resourceOf} from './spell.js'

type Syntax = NonNullable<Reading['syntax']>
type Attributes = Record<string, string | undefined>

/** GitHub's nearest alert for each callout. */
const alerts: Readonly<Attributes> = {
  caution: 'CAUTION',
  danger: 'CAUTION',
  important: 'IMPORTANT',
  info: 'NOTE',
  note: 'NOTE',
  tip: 'TIP',
  warning: 'WARNING'
}
/** The keys whose value is a component's label, and then those that are only settings. */
const labelKeys = ['title', 'label', 'summary']
const settingKeys = ['class', 'icon', 'id', 'sync', 'variant']

const linkWithScheme = /^\[([^\s\]]*)]\(([a-z][a-z\d+.-]+:[^\s<>\\]*)\)$/i

/** By the name of an element: its Markdown, given that of its content. Any other is only its content, and links to its files. */
const elements: Readonly<Record<string, (content: string, attributes: Attributes) => string>> = {
  a: (content, {href = '', title, ariaLabel}) =>
    `[${blocksIn(content).join(' ')}]${resourceOf(href, [title, ariaLabel].filter(Boolean).join(' – '))}`,
  abbr: (content, {title}) => (title ? `${content} (${escapeText(title)})` : content),
  code: codeSpan,
  div: block,
  em: (content) => around('_', content),
  figcaption: (content) => block(around('_', content)),
  img: (_, {src = '', alt = '', title}) => `![${escapeText(alt)}]${resourceOf(src, title)}`,
  kbd: codeSpan,
  p: block,
  strong: (content) => around('**', content),
  summary: (content) => block(around('**', content))
}

export function gfmWriter({settings, from}: Route): Write {
  const hasAutolinks = !isMdx(from.extensions)

  return (span, read) => {
    if (span.type === 'kakuDefinitionList') return definitions(span, read)
    if (span.type === 'kakuTaskList') return tasks(span, read, settings)
    if (span.type === 'kakuAside')
      return quoted(span, labelled(escapeText(settings.labels.aside), markupOf(span, read)))
    if (span.type === 'data' && isLinkedByTag(span)) return read(span).replace(/[[\]]/g, '\\$&')
    if (span.type !== 'kakuTag' || ancestorOf(span, 'image')) return undefined

    const markdown = tagOf(span, read, settings)
    const [, label, url = ''] = linkWithScheme.exec(markdown) ?? []

    if (hasAutolinks && label === escapeText(url)) return `<${url}>`
    return ancestorOf(span, 'table') ? markdown.replace(/(?<!\\)\|/g, '\\|') : markdown
  }
}

function tagOf(span: Span, read: Read, settings: Settings): string {
  const syntax = readingOf(span.token)?.syntax as Syntax
  const {root} = describeTag(syntax, settings)
  const alert = alertOf(span)

  if (alert && mayBeAlert(span)) {
    const title = markupOf(span, read, 'title') || escapeText(`${syntax.attributes.title ?? ''}`)
    const titled = labelled(title, markupOf(span, read))
    const content = blocksIn(titled).join('\n\n')
    // Only a paragraph can go on directly under the alert's line.
    const startsWithText = !childOf(span, 'kakuBody') || /^(?:\p{L}|\*\*)/u.test(content)
    return quoted(span, `[!${alert}]${startsWithText ? '\n' : '\n\n'}${content}`)
  }

  // A component or a custom element, such as `<x-card>`, holds its words in attributes.
  if (/[-A-Z]/.test(root.tagName)) return componentOf(span, read, syntax, settings)
  return alert || root.properties.role === 'note' ? quoted(span, write(root)) : write(root)

  function write(child: Element['children'][number]): string {
    if (typeof child === 'string') return escapeText(child)
    if ('slot' in child) return markupOf(span, read, child.slot)

    const [first, caption] = child.children as Array<Element | undefined>
    // A quote's credit goes inside it.
    if (first?.tagName === 'blockquote' && caption?.tagName === 'figcaption')
      return quoted(span, block(contentOf(first)) + contentOf(caption))
    if (child.tagName === 'blockquote') return quoted(span, contentOf(child))

    const attributes = {...child.properties} as Attributes

    for (const name of ['href', 'src']) attributes[name] &&= readable(attributes[name])
    return (elements[child.tagName] ?? withFiles)(contentOf(child), attributes)
  }

  /** A URL as it was typed, where that is the same URL: `茶.png`, and not its encoding. */
  function readable(url: string): string {
    return safeAddress(syntax.value, settings) === url && !url.includes('%25') ? syntax.value : url
  }

  /** A player becomes a link. Markdown has no link in a link, so there it is only its URL. */
  function withFiles(content: string, {src, poster, title}: Attributes): string {
    if (!src && !poster) return content

    const isInLink = ancestorOf(span, 'link') || isLinkedByTag(span)
    const page = src && watchPageOf(src, syntax.value)
    if (isInLink) return block(escapeText([title, page, poster].join(' '))) + content

    return block(blocksIn(linkTo(page, title) + block(content) + linkTo(poster)).join(' '))
  }

  function contentOf({children}: Element): string {
    return children.map(write).join('')
  }
}

/** A component's body under its label, and then its other words. */
function componentOf(span: Span, read: Read, syntax: Syntax, settings: Settings): string {
  const {tag, value, attributes, given} = syntax
  const labelKey = labelKeys.find((key) => given.has(key))
  const label = labelKey ? textOf(labelKey) : ''
  const others = [...tag.keys].flatMap(([key, {oneOf}]) =>
    key === labelKey || oneOf || settingKeys.includes(key) ? [] : block(textOf(key))
  )

  if (tag.value.kind !== 'address') return labelled(label, textOf(undefined)) + others.join('')
  return `[${label || escapeText(value)}]${resourceOf(safeAddress(value, settings))}${others.join('')}`

  function textOf(key: string | undefined): string {
    const {kind} = (key && tag.keys.get(key)) || tag.value
    const typed = key ? attributes[key] : value

    if (kind === 'markup') return markupOf(span, read, key)
    if (typeof typed !== 'string' || kind === 'boolean') return ''
    return kind === 'address'
      ? linkTo(safeAddress(typed, settings))
      : escapeStart(escapeText(typed))
  }
}

/** From `? Tea : a drink` to `**Tea**: a drink`. */
function definitions({children}: Span, read: Read): string {
  const parts = children.filter((part) =>
    hasType(part, 'kakuDefinitionDescription', 'kakuDefinitionTerm')
  )

  return parts
    .map((part, index) => {
      const body = childOf(part, 'kakuBody')

      if (part.type === 'kakuDefinitionTerm') return block('') + around('**', read(part))
      if (body) return block(read(body))
      return parts[index - 1]?.type === 'kakuDefinitionTerm'
        ? `: ${read(part)}`
        : block(escapeStart(read(part)))
    })
    .join('')
}

/** A checkbox has two states, so an ongoing or paused task says what it is. */
function tasks({children}: Span, read: Read, {labels}: Settings): string {
  const boxes: Attributes = {
    '[@]': `[ ] ${around('_', escapeText(labels.taskOngoing))}`,
    '[~]': `[ ] ${around('_', escapeText(labels.taskPaused))}`
  }

  return children
    .filter(({type}) => type === 'kakuTask')
    .map((task) => {
      const marker = read(task.children[0] as Span)
      return `- ${boxes[marker] ?? marker} ${markupOf(task, read).replaceAll('\n', '\n  ')}`
    })
    .join('\n')
}

/** Whether a span is in a value that becomes the text of a link. */
function isLinkedByTag(span: Span): boolean {
  const value = ancestorOf(span, 'kakuMarkup')
  if (!value?.parent) return false

  const linked = readingOf(value.parent.token)?.description?.linked ?? []
  return linked.includes(keyOf(value.token)) || isLinkedByTag(value)
}

function alertOf({token}: Span): string | undefined {
  const {tag, syntax} = readingOf(token) ?? {}
  // Starlight's component has its kind in a key: `(aside: A type: tip)`.
  const kind = `${tag?.component === 'Aside' ? (syntax?.attributes.type ?? 'note') : tag?.name}`
  return tag?.value.kind === 'markup' && Object.hasOwn(alerts, kind) ? alerts[kind] : undefined
}

/** GitHub shows an alert only outside all quotes and lists. */
function mayBeAlert(span: Span): boolean {
  for (let outer = span.parent; outer?.parent; outer = outer.parent) {
    const isQuote = alertOf(outer) || readingOf(outer.token)?.tag?.name === 'quote'
    if (isQuote || hasType(outer, 'blockQuote', 'gfmFootnoteDefinition', 'kakuAside', ...listTypes))
      return false
  }

  return standsAsBlock(span)
}

/** A block quote, where the construct has lines of its own. */
function quoted(span: Span, markdown: string): string {
  if (!standsAsBlock(span)) return markdown

  const lines = blocksIn(markdown).join('\n\n').split('\n')
  return block(lines.map((line) => (line ? `> ${line}` : '>')).join('\n'))
}

function labelled(label: string, content: string): string {
  return block(around('**', label)) + content
}

function around(delimiter: string, content: string): string {
  const text = blocksIn(content).join(' ')
  const hasThem =
    text.startsWith(delimiter) && text.indexOf(delimiter, 1) === text.length - delimiter.length
  return !text || hasThem ? text : delimiter + text + delimiter
}

function linkTo(url: string | undefined, text?: string): string {
  return url ? `[${escapeText(text || url)}]${resourceOf(url)}` : ''
}

function codeSpan(escaped: string): string {
  const text = escaped.replace(/\\(.)/g, '$1')
  const fence = '`'.repeat(text.split('`').length)
  return text.includes('`') ? `${fence} ${text} ${fence}` : fence + text + fence
}

/** An embedded player does not play as a page of its own. This is the URL that was typed, or that of the video's id. */
function watchPageOf(player: string, typed: string): string {
  const page = player
    .replace('www.youtube-nocookie.com/embed/', 'youtu.be/')
    .replace('player.vimeo.com/video/', 'vimeo.com/')
  return page !== player && /^https?:/.test(typed) ? typed : page
}
