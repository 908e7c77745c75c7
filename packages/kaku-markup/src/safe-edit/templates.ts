// Pairs the tags of template languages, by their shape and not by their names:
//
//   {% a %}…{% enda %}   Liquid, Jinja, Nunjucks     {{< a >}}…{{< /a >}}   Hugo, also with `%`
//   {% a %}…{% /a %}     Markdoc                     {{#a}}…{{/a}}          Handlebars, Mustache
//   {% a() %}…{% end %}  Zola                        {{ a }}…{{ /a }}       Vento
//   <% a do %>…<% end %> ERB, and EJS with braces    {{ if a }}…{{ end }}   Go
import {codeFinder, type Document} from './document.js'
import {closerFinder, type Range} from './ranges.js'

/**
 * A template tag. An opener and a closer pair if they share a key, which is a delimiter and a name:
 * `{% set a %}` opens `{%set`, and `{% endset %}` closes it. A bare `end` closes the key `{%`.
 */
interface Tag extends Range {
  /** The keys of the pairs that the tag can open. */
  opens: Array<string>
  /** The keys of the pairs that the tag can close, likeliest first. */
  closes: Array<string>
}

const tagHead =
  /(?<delimiter>\{\{(?:\{\{)?|\{%|<%)[-+~=_]?\s*(?:(?<sigil>[#^$<%][>*]?)\s*)?(?:(?<slash>\/)\s*)?(?<name>[\p{L}\d_](?:[\p{L}\d_./:-]*[\p{L}\d_])?|\})/gu
const selfClosing = /\/\s?[->%]?[%}]\}$/
/** `{% set a = 1 %}` has no body, unlike `{% set a %}`. */
const assignment = /^\s[\w\s.,]+=/
const endsAtBareEnd = /^(?:block|case|define|for|if|range|unless|while|with)$/
/** The end of `<% a.each do |b| %>` or `<% if (a) { %>`. */
const embeddedBlock = /(?:\bdo(?:\s*\|[^|]*\|)?|\{)\s*[-_]?%>$/
/** The keys of the pairs in whose body a tag is only text. */
const verbatim = /^(?:\{%(?:comment|raw|verbatim)$|\{\{\{\{)/
// Reading no further than this into a tag keeps thousands of unclosed ones linear.
const reach = 80

/** Each pair of template tags with its body. Pairs may nest, and come in no order. */
export function templatePairs(document: Document): Array<Range> {
  const tags = tagsIn(document)
  const codeAt = codeFinder(document)
  const lastClosers = new Map(tags.flatMap((tag) => tag.closes.map((key) => [key, tag] as const)))
  const pairs: Array<Range> = []
  const [inProse, inCode] = [new OpenTags(), new OpenTags()]
  let verbatimKey: string | undefined

  for (const tag of tags) {
    if (verbatimKey && !tag.closes.includes(verbatimKey)) continue

    const code = codeAt(tag.start)
    // Templates are often indented, which Markdown alone would take for code.
    const isQuoted = code !== undefined && code.type !== 'codeIndented'
    const [own, other] = isQuoted ? [inCode, inProse] : [inProse, inCode]
    const nearest = own.nearest(tag)
    const isSample = code && nearest && nearest.start >= code.start
    // Two tags in one piece of code are a sample. But if a body leaves a fence open, its closer
    // only seems to be in code, and pairs with an opener outside it.
    const opener = isSample ? undefined : (!isQuoted && nearest) || other.nearest(tag)

    if (opener) pairs.push({start: opener.start, end: tag.end})
    if (nearest) own.close(nearest)
    own.open(tag)

    verbatimKey = tag.opens.find(
      (key) => !isQuoted && verbatim.test(key) && Number(lastClosers.get(key)?.start) > tag.start
    )
  }

  return pairs
}

/** The tags that wait for a closer. Many never get one, such as `{% include a %}`. */
class OpenTags {
  #byKey = new Map<string, Array<Tag>>()
  #closed = new Set<Tag>()

  open(tag: Tag): void {
    for (const key of tag.opens) {
      if (!this.#byKey.has(key)) this.#byKey.set(key, [])
      this.#byKey.get(key)?.push(tag)
    }
  }

  close(opener: Tag): void {
    this.#closed.add(opener)
  }

  /** The last open tag that `closer` can close. */
  nearest(closer: Tag): Tag | undefined {
    for (const key of closer.closes) {
      const stack = this.#byKey.get(key) ?? []
      while (this.#closed.has(stack.at(-1) as Tag)) stack.pop()
      if (stack.length > 0) return stack.at(-1)
    }

    return undefined
  }
}

function tagsIn({text, matter}: Document): Array<Tag> {
  const after = closerFinder(text)

  return [...text.matchAll(tagHead)].flatMap(({0: head, index: start, groups = {}}) => {
    const {delimiter = ''} = groups
    const from = start + head.length
    const end = after(delimiter === '<%' ? '%>' : delimiter === '{%' ? '%}' : '}}', from)
    if (start < matter.length || end < 0) return []

    const first = text.slice(from, Math.min(from + reach, end))
    const last = text.slice(Math.max(end - reach, from), end)
    return {start, end, ...roleOf(groups, first, last)}
  })
}

/**
 * What a tag opens and closes, from the parts of `tagHead`.
 *
 * @param first What follows the tag's name.
 * @param last The end of the tag, with its delimiter.
 */
function roleOf(
  {delimiter = '', sigil = '', slash, name = ''}: Record<string, string | undefined>,
  first: string,
  last: string
): Pick<Tag, 'closes' | 'opens'> {
  const plain = delimiter + name
  // In `{{#a}}{{a}}{{/a}}`, the closer belongs to `{{#a}}`. So a tag with `#` opens a key of its own, which a closer tries first.
  const marked = `${plain}#`

  if (delimiter === '<%') {
    return {
      opens: embeddedBlock.test(last) || endsAtBareEnd.test(name) ? [delimiter] : [],
      closes: name === 'end' || name === '}' ? [delimiter] : []
    }
  }

  if (slash) return {opens: [], closes: [marked, plain]}
  if (selfClosing.test(last) || (name === 'set' && assignment.test(first))) {
    return {opens: [], closes: []}
  }

  if (sigil) return {opens: [marked], closes: []}
  if (name === 'end') return {opens: [], closes: [delimiter]}

  const isCall = delimiter === '{%' && /^\s*\(/.test(first)
  // `{% endpoint %}` may also open a pair of its own.
  const ended = delimiter === '{%' ? /^end[_-]?(.+)/.exec(name)?.[1] : undefined

  return {
    opens: isCall || endsAtBareEnd.test(name) ? [plain, delimiter] : [plain],
    closes: ended ? [delimiter + ended] : []
  }
}
