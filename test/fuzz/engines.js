import {check, render} from 'kaku-markup'
import MarkdownIt from 'markdown-it'
import {normalize} from '../support/html.js'
import {markdownIt, paths, pipeline, same} from '../support/paths.js'

const plainIt = new MarkdownIt('commonmark', {maxNesting: 100})
const everything =
  'link image video audio quote details orderedList definitionList aside strikethrough'.split(' ')

/** Each throws if markdown-it reads Kaku in another way than remark does. */
export const engineChecks = {
  gfmAgrees(source, options) {
    if (hostsDiffer(source) || tripsRemarkGfm(source)) return

    const open = {...options, gfm: true, permalinks: true, allowDangerousProtocol: true}
    const agree = (text, more) =>
      [{}, {remarkPlugins: [() => undefined]}].map((tree) =>
        levelled(render(text, {...open, ...more, ...tree}))
      )
    const [direct, tree] = agree(source)
    if (direct === tree) return

    // The tree links more bare addresses than GFM says, in a pass of its own.
    if (/www\.|:\/\/|@/.test(source)) return
    // Nor is it Kaku where they differ with none, as on a tilde beside an asterisk.
    if (new Set(agree(source, {dialect: 'mixed', disable: everything})).size > 1) return
    same(direct, tree, 'render with GFM')
  },

  markdownItAgrees(source, options) {
    if (hostsDiffer(source)) return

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

/** Under the `development` condition, remark-gfm alone throws on a checkbox after an empty item. */
export function tripsRemarkGfm(source) {
  return /(?:[-+*]|\d[.)])\s*\n[\s>]*\[[ x]]/i.test(source)
}

/** Whether the two disagree on this text as plain Markdown, or white space between blocks could show. */
function hostsDiffer(source) {
  if (/^(?:---|\+\+\+)|!\[[^\]]*\[|\n *>\s*\d+[.)]|<script|<[a-z][\w-]*[\s>]/.test(source))
    return true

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
