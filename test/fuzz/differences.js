// The rows of docs/maintainers/engines.md.
import {check} from 'kaku-markup'
import MarkdownIt from 'markdown-it'
import {parse as createParser, postprocess, preprocess} from 'micromark'
import {gfm} from 'micromark-extension-gfm'
import {kaku} from 'micromark-extension-kaku'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import {visit} from 'unist-util-visit'
import {normalize} from '../support/html.js'
import {parse, pipeline} from '../support/paths.js'
import {passedOver} from './passed-over.js'

const plainIt = new MarkdownIt('commonmark', {maxNesting: 100})
plainIt.validateLink = () => true

const replacing = (pattern, text) => (source) => source.replace(pattern, text)

/** Each takes one listed difference out of a document, and leaves the rest of it to be judged. */
export const inMarkdown = {
  // A browser shows the white space between blocks in an element that is left open.
  rawHtml: replacing(/<(?=script|[a-z][\w-]*[\s>])/gi, '‹'),
  emojiBesideEmphasis: replacing(/(?<=[*_])[\ud800-\udfff]+|[\ud800-\udfff]+(?=[*_])/g, 'é'),
  bracketInAlt: replacing(/!(?=\[[^\]]*\[)/g, '¡'),
  itemInQuoteUnderText: replacing(/(?<=\n *>\s*)\d+(?=[.)])/g, '1'),
  numberUnderCode: replacing(/(?<=(?: {4}|\t).*\n[\s>]*)\d+(?=[.)]\s)/g, '1'),
  emptyItemUnderCode: replacing(/(?<=(?: {4}|\t).*\n[\s>]*(?:[-+*]|\d+[.)]))(?=[ \t]*$)/gm, ' a'),
  blanksUnderEmptyItem: replacing(
    /(?<=(?<![^\s>])(?:[-+*]|\d+[.)]))(?=(?:[ \t>]*\r?\n){3})/g,
    ' a'
  ),
  lazyCodeUnderEntry: replacing(/(?<=>.*\? .*\n(?:.+\n)*)(?: {4}| *\t)[ \t]*(?=[(<{])/g, ''),
  definitionUnderQuotedList: replacing(
    /(?<=\n)(?:[ \t>]*>[ \t]*\r?\n)+(?=[ \t>]*\? .*:\s*\n)/g,
    ''
  ),
  textUnderDefinition: replacing(/(?<=^[\s>]+\[[^\]\n]+]:.*\n)(?=[ >]*\S)/gm, '\n'),
  tabBeforeBreak: replacing(/\t(?= {2,}[\r\n])/g, ' '),

  codeUnderContainer(source, options) {
    const isIndented = (node) =>
      node?.type === 'code' && /[ \t]/.test(source[node.position.start.offset])
    let text = source

    visit(parse(source, options), isIndented, ({position: {start, end}}, index, {children}) => {
      if (isIndented(children[index + 1]))
        text = `${source.slice(0, start.offset)}# a${source.slice(end.offset)}`
    })
    return text
  },

  blankAfterOpenBlock(source, options) {
    const openLongForms = check(source, options)
      .filter(({ruleId}) => ruleId === 'unclosed-long-form')
      .map(({line}) => line)
    let text = source

    visit(parse(source, options), (node) => {
      const {start, end} = node.position ?? {}
      const typed = start ? source.slice(start.offset, end.offset) : ''
      const [, fence] = (node.type === 'code' && /^(`{3,}|~{3,})/.exec(typed)) || []
      const isOpen = fence
        ? !typed.slice(fence.length).trimEnd().endsWith(fence)
        : node.long && openLongForms.includes(start.line)
      if (!isOpen) return

      const at = start.offset + typed.replace(/\n[\s>]*$/, '').length
      const rest = source.slice(at).replace(/^(?:[ \t>]*\r?\n)+(?=[ \t>]*\r?\n)/, '')
      if (rest.length < source.length - at) text = source.slice(0, at) + rest
    })
    return text
  }
}

export const inWarnings = {...inMarkdown, tagInAlt: replacing(/!(?=\[)/g, '¡')}

export const withGfm = {
  ...inMarkdown,
  tildeBesideEmphasis: replacing(/(?<=[*_])~|~(?=[*_])/g, "'"),
  range: replacing(/(?<=\d)~(?=\d)/g, '-'),
  checkboxUnderMarker: replacing(/(?<=(?:[-+*]|\d[.)])\s*\n[\s>]*)\[[ x]]/gi, 'x'),
  wwwAtTheEnd: replacing(/(?<=www)\.(?=[ \t]+$)/gim, '-'),
  callInNote: replacing(/(?<=\[\^\w+]:.*\[)\^/gs, ''),

  addressInBracketsWithKaku: replacing(/\[(?:\[[^\]]*]|[^\]])*/g, (inside) =>
    /\(\w+:|~/.test(inside) ? inside.replace(/(?<=www)\.|(?<=https?):|@/gi, '-') : inside
  ),

  oddCell: replacing(/\u00a0|\\(?=\\\|)/g, 'a'),

  oddTableHead(source, options) {
    const isOdd = (row) => !/(?<!\\)\|/.test(row) || /^(?:\d+[.)]|[-+*])(?:\s|$)/.test(row)
    const at = tablesIn(source, options)
      .tables.map(({start}) => start.offset)
      .find((offset) => isOdd(/.*/.exec(source.slice(offset))[0]))

    return at === undefined ? source : `${source.slice(0, at)}# ${source.slice(at)}`
  },

  lazyTableHead(source, options) {
    const {tables, lazy} = tablesIn(source, options)
    const at = tables.find(({start}) => lazy[start.line])?.start.offset

    return at ? `${source.slice(0, at)}# ${source.slice(at)}` : source
  },

  tableUnderInnerTable(source, options) {
    const {tables, lazy} = tablesIn(source, options)
    const at = tables.find(
      ({end}) =>
        lazy[end.line + 1] && /^[\r\n]+[^\r\n]*[\r\n]+[ >]*[-:|]/.test(source.slice(end.offset))
    )?.end.offset

    return at
      ? source.slice(0, at) + source.slice(at).replace(/(?<=^[\r\n]+[ >]*)(?![\r\n >])/, '# ')
      : source
  }
}

/** micromark's tokens of tables, and whether each line lacks the prefix of a container. */
function tablesIn(source, options) {
  const {tokens, lazy} = tokensIn(source, options)
  return {tables: tokens.filter(({type}) => type === 'table'), lazy}
}

function tokensIn(source, options) {
  const parser = createParser({extensions: [gfm(), kaku(options)]})
  const events = postprocess(parser.document().write(preprocess()(source, undefined, true)))
  return {tokens: events.map(([, token]) => token), lazy: parser.lazy}
}

export const withRemarkGfm = {
  ...withGfm,

  // A link that remark-gfm makes in its own pass has no position.
  remarkLinksMore(source, options) {
    let text = source

    visit(pipeline([[remarkKaku, options], remarkGfm]).parse(source), 'link', (link) => {
      if (!link.position) text = source.replace(/www|http|@/gi, 'a')
    })
    return text
  }
}

/**
 * Compare two engines on a document. If they differ, it is passed over only if they agree once the listed
 * differences are out of it, or if they disagree on it as plain Markdown too.
 *
 * @param compare Throws if the engines differ on a text.
 */
export function judge(source, options, differences, compare) {
  try {
    return compare(source)
  } catch (error) {
    const rest = Object.values(differences).reduce((text, remove) => remove(text, options), source)

    if (rest !== source) judge(rest, options, differences, compare)
    else if (![source, ...textsIn(source, options)].some(hostsDiffer)) throw error
    return passedOver
  }
}

/** Under the `development` condition, remark-gfm alone throws on a checkbox after an empty item. */
export function tripsRemarkGfm(source) {
  return /(?:[-+*]|\d[.)])\s*\n[\s>]*\[[ x]]/i.test(source)
}

/**
 * Each text of a document as the engines meet it. In plain Markdown it may be code, or a part of another text.
 * A `*` in a bare address or a tag pairs with none outside it, and so becomes a letter.
 */
function textsIn(source, options) {
  const {tokens} = tokensIn(source, options)
  const ofType = (pattern) => tokens.filter(({type}) => pattern.test(type))

  return ofType(/^(?:kakuMarkup|kakuSplitParagraph|paragraph|tableContent|\w+HeadingText)$/).map(
    ({start: {offset: from}, end: {offset: to}}) =>
      ofType(/^(?:kakuTag|literalAutolink)$/)
        .filter(({start, end}) => start.offset >= from && end.offset <= to)
        .reduce(
          (text, {start: {offset: start}, end: {offset: end}}) =>
            text.slice(0, start) + text.slice(start, end).replace(/[*_]/g, 'a') + text.slice(end),
          source
        )
        .slice(from, to)
        .replace(/^[ \t>]+/gm, '')
  )
}

function hostsDiffer(source) {
  const withoutAddresses = (html) => levelled(html).replace(/ (?:href|src)="[^"]*"/g, '')
  return (
    withoutAddresses(plainIt.render(source)) !==
    withoutAddresses(String(pipeline().processSync(source)))
  )
}

/** The engines differ on line endings at the end of an unclosed fence, and on white space in code, in its language and in an alt. */
export function levelled(html) {
  return normalize(html)
    .replace(/\s*(?=<\/code><\/pre>)/g, '')
    .replace(/ alt="(?:\\.|[^"\\])*"/g, (alt) => alt.replace(/\\[nt]|\s/g, ''))
    .replace(/ class="language-(?:\s[^"]*)?"|(?<= class="language-[^\s"]+)\s[^"]*/g, '')
    .replace(/(?<=<code>) | (?=<\/code>)/g, '')
}
