import {check, render} from 'kaku-markup'
import MarkdownIt from 'markdown-it'
import {micromark} from 'micromark'
import {gfm, gfmHtml} from 'micromark-extension-gfm'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import {visit} from 'unist-util-visit'
import {normalize} from '../support/html.js'
import {markdownIt, paths, pipeline, same} from '../support/paths.js'
import {passedOver} from './passed-over.js'

const plainIt = new MarkdownIt('commonmark', {maxNesting: 100})

/** Each throws if markdown-it or `render` reads a document in another way than micromark does. */
export const engineChecks = {
  gfmAgrees,
  gfmAgreesOnItsOwnSyntax: gfmAgrees,

  renderersAgreeWithGfm(source, options) {
    if (hostsDiffer(source) || differsByDesign(source) || remarkLinksMore(source, options))
      return passedOver

    const open = {...options, gfm: true, permalinks: true, allowDangerousProtocol: true}
    const withTree = {...open, remarkPlugins: [() => undefined]}
    same(levelled(render(source, open)), levelled(render(source, withTree)), 'render with GFM')
  },

  markdownItAgrees(source, options) {
    if (hostsDiffer(source)) return passedOver

    const open = {...options, allowDangerousProtocol: true}
    const env = {}
    const expected = levelled(paths.remarkKaku(source, open))
    const placeOf = ({line, column, ruleId}) => `${line}:${column} ${ruleId}`

    same(levelled(markdownIt(open).render(source, env)), expected, 'the plugin')
    same(levelled(render(source, {...open, allowDangerousHtml: true})), expected, 'render')

    // markdown-it keeps no columns, and an alt has no place in its tokens.
    if (/!\[|\t/.test(source)) return
    same(
      env.kakuWarnings.map(placeOf).sort().join(),
      check(source, open).map(placeOf).sort().join(),
      'warnings'
    )
  }
}

function gfmAgrees(source, options) {
  if (hostsDiffer(source) || differsByDesign(source)) return passedOver

  const open = {...options, allowDangerousProtocol: true}
  // micromark encodes the brackets of an address, and gives tasks no classes.
  const comparable = (html) =>
    levelled(html)
      .replace(/%5[BD]/g, decodeURI)
      .replace(/ class="(?:contains-task-list|task-list-item)"/g, '')
  const [ours, theirs] = [
    (isGfm) => render(source, {...open, gfm: isGfm}),
    (isGfm) =>
      micromark(source, {
        allowDangerousProtocol: true,
        extensions: [isGfm ? gfm() : {}, kaku(open)],
        htmlExtensions: [isGfm ? gfmHtml() : {}, kakuHtml(open)]
      })
  ].map((write) => (isGfm) => comparable(write(isGfm)))
  const [actual, expected] = [ours(true), theirs(true)]

  // What differs with GFM off too is for the other checks to judge.
  if (actual !== expected && ours(false) !== theirs(false)) return passedOver
  same(actual, expected, 'render with GFM')
}

/** Whether GFM's rows in the table of docs/syntax.md apply, where `render` does not follow micromark. */
function differsByDesign(source) {
  const tildeBesideEmphasis = /[*_]~|~[*_]/
  const callInNote = /\[\^\w+]:.*\[\^/s
  const addressInBrackets = /\[[^\]]*(?:www\.|https?:\/\/)[^\]]*[(~]/
  return (
    addressInBrackets.test(source) || tildeBesideEmphasis.test(source) || callInNote.test(source)
  )
}

/** Whether remark-gfm links an address that micromark does not. Such a link has no position. */
function remarkLinksMore(source, options) {
  let found = tripsRemarkGfm(source)
  if (found) return true

  visit(pipeline([[remarkKaku, options], remarkGfm]).parse(source), 'link', (link) => {
    found ||= !link.position
  })
  return found
}

/** Under the `development` condition, remark-gfm alone throws on a checkbox after an empty item. */
export function tripsRemarkGfm(source) {
  return /(?:[-+*]|\d[.)])\s*\n[\s>]*\[[ x]]/i.test(source)
}

/** Whether the two disagree on this text as plain Markdown, or white space between blocks could show. */
function hostsDiffer(source) {
  if (/^(?:---|\+\+\+)|!\[[^\]]*\[|\n *>\s*\d+[.)]|<script|<[a-z][\w-]*[\s>]/.test(source))
    return true

  // After an item whose long form is open, a blank line makes the list loose only in markdown-it.
  const isUnclosed = ({ruleId}) => ruleId === 'unclosed-long-form'
  const hasBlankBeforeItem = /\n[\s>]*\n[\s>]*(?:[-+*]|\d+[.)])(?!\S)/.test(source)
  if (hasBlankBeforeItem && check(source, {extras: true}).some(isUnclosed)) return true

  plainIt.validateLink = () => true
  const withoutAddresses = (html) => levelled(html).replace(/ (?:href|src)="[^"]*"/g, '')
  return (
    withoutAddresses(plainIt.render(source)) !==
    withoutAddresses(String(pipeline().processSync(source)))
  )
}

/** They differ on line endings at the end of an unclosed fence, and on white space in code and in an alt. */
function levelled(html) {
  return normalize(html)
    .replace(/\s*(?=<\/code><\/pre>)/g, '')
    .replace(/ alt="(?:\\.|[^"\\])*"/g, (alt) => alt.replace(/\\[nt]|\s/g, ''))
    .replace(/(?<=<code>) | (?=<\/code>)/g, '')
}
