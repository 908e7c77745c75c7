import assert from 'node:assert/strict'
import {convert, format} from 'kaku-markup'
import {fromMarkdown} from 'mdast-util-from-markdown'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import {visit} from 'unist-util-visit'
import {audit} from '../../packages/kaku-markup/dist/check/audit.js'
import {fixFindings} from '../../packages/kaku-markup/dist/check/audit-fix.js'
import {listAfterCode} from '../../packages/kaku-markup/dist/convert/list-after-code.js'
import {normalize} from '../support/html.js'
import {parse, pipeline, same} from '../support/paths.js'
import {withRemarkGfm} from './differences.js'
import {loneWord, mayBeUnsafe, mayHoldProtected} from './documents.js'
import {createRandom} from './generate.js'
import {passedOver} from './passed-over.js'

/** Others' syntax, each holding what would be edited anywhere else. */
export const protectedSpans = [
  '$a *b* __c__ \\{1, 2\\}$',
  '$(link:a  text:b) ~c~$',
  '$$\n* a\n+ b\n\n\n{c}\nd\n===\n$$',
  '\\(a *b* __c__\\)',
  '\\[\n1) a\n1) [b](/c)\n\\]',
  '{{ a | b: "__c__" *d* }}',
  '{% a "_b_" [c](/d) <e> & %}',
  '{{% part "/_a.md" **b** %}}',
  '{{< a b="__c__" >}}',
  '{% set a %}\n---\nb: __c__\n---\n{% endset %}',
  '{% capture a %}*b* [c](/d) (link:  /e){% endcapture %}',
  '{% a(b="c") %}\n\n* d\n\n\n1) ~e~\n\n{% end %}',
  '{{% a %}}\n+ b\n\n    __c__\n{{% /a %}}',
  '{{< a >}}\n{b}\n? c : *d*\n{{< /a >}}',
  '{{#a}}__b__ *c*{{/a}}',
  '[[__a__|*b*]]',
  '{/* __a__ *b* */}',
  '{#a .__b__ c="*d*"}',
  '\n{* ../__a__.py hl[3] *}\n',
  '\n{!__a__.md!}\n',
  '{: a="__b__"}',
  '\n:::note[__a__ *b*]\n',
  '\n!!! note "__a__ *b*"\n'
]

const htmlOf = (source, options, plugins) =>
  normalize(
    String(pipeline(options ? [[remarkKaku, options], ...plugins] : plugins).processSync(source))
  )

/** Each throws if `format` or `convert` mishandles `source`. */
export const editChecks = {
  formatIsStable(source, options) {
    for (const gfm of [false, true]) {
      const once = format(source, {...options, gfm})
      same(format(once, {...options, gfm}), once, 'formatted twice')
    }
  },

  formatKeepsHtml(source, options) {
    // The final newline would show in raw HTML that is left open.
    if (/<script|<[!?]/.test(source)) return passedOver

    const {gfm, host} = hostFor(source, options)
    const formatted = format(source, {...options, gfm})
    same(
      levelled(formatted, options, host),
      levelled(source, options, host),
      JSON.stringify(formatted)
    )
  },

  convertToKakuKeepsHtml: (source, options) => convertKeepsHtml(source, options, 'kaku'),
  convertToMarkdownKeepsHtml: (source, options) => convertKeepsHtml(source, options, 'markdown'),

  auditFixKeepsThePage(source, {dialect}) {
    const gfm = dialect === 'kaku'
    const htmlWith = (text, ...plugins) =>
      String(pipeline([...plugins, ...(gfm ? [remarkGfm] : [])]).processSync(text))
    const {text, left} = fixFindings(source, {gfm})

    same(htmlWith(text), htmlWith(source), `without Kaku: ${JSON.stringify(text)}`)
    assert.equal(audit(text, {gfm}).length, left.length)
    // A backslash would show in a code span or raw HTML that holds a line of Kaku.
    const isBeyond = ({isProtected, offset}) =>
      isProtected ||
      isInside(fromMarkdown(text), ['html', 'inlineCode'], offset) ||
      // Under `[a]:`, it would make `(quote:` the address of a definition.
      isInside(
        fromMarkdown(`${text.slice(0, offset)}\\${text.slice(offset)}`),
        'definition',
        offset
      )
    if (left.some(isBeyond)) return passedOver

    assert.deepEqual(left, [], JSON.stringify(text))
    same(htmlWith(text, remarkKaku), htmlWith(source), `with Kaku: ${JSON.stringify(text)}`)
  },

  protectedSpansStay(source, options) {
    const random = createRandom(source.length)
    const pick = (list) => list[Math.floor(random() * list.length)]
    // Under a table, an indented line is code only with GFM.
    const trees = [
      parse(source, options),
      pipeline([[remarkKaku, options], remarkGfm]).parse(source)
    ]
    const word = pick(
      [...source.matchAll(loneWord)].filter(
        ({index}) => !trees.some((tree) => isInside(tree, ['code', 'image', 'inlineCode'], index))
      )
    )
    const span = pick(protectedSpans)
    // An unsafe address is dropped, with all that it holds.
    if (!word || mayHoldProtected.test(source) || mayBeUnsafe.test(source)) return passedOver

    const planted = source.slice(0, word.index) + span + source.slice(word.index + word[0].length)
    const reasons = []
    const onWarning = ({reason}) => reasons.push(reason)
    const results = {
      format: format(planted, {...options, gfm: random() < 0.7}),
      kaku: convert(planted, {...options, to: 'kaku'}),
      markdown: convert(planted, {...options, to: 'markdown', onWarning})
    }

    if (reasons.some((reason) => reason.includes('the conversion leaves out'))) return passedOver

    for (const [name, text] of Object.entries(results)) {
      // On the way to Markdown, its lines may move with the quote or the body that they are in.
      const lines = (part) =>
        part.replace(name === 'markdown' ? /(?:\r\n?|\n)[ \t>]*/g : /\r\n?/g, '\n')
      const kept = lines(text).includes(lines(span.trim()))
      assert.ok(kept, `${name}: ${JSON.stringify(planted)} gave ${JSON.stringify(text)}`)
    }
  }
}

function convertKeepsHtml(source, options, to) {
  const {gfm, host} = hostFor(source, options)
  let reports = 0
  const text = convert(source, {...options, gfm, to, onWarning: () => reports++})
  const actual = levelled(text, to === 'kaku' ? {...options, dialect: 'kaku'} : undefined, host)
  const expected = levelled(source, options, to === 'kaku' ? [...host, remarkListAfterCode] : host)

  // Raw HTML may be left open, and then shows the white space between blocks.
  const hasHtml = holds(parse(source, options), 'html')
  const isBeyond = hasHtml || mayHoldProtected.test(source) || hasBreakInAlt(source, options)
  if (actual !== expected && (reports > 0 || isBeyond)) return passedOver
  same(actual, expected, JSON.stringify(text))
}

/** Half of the documents are on a site with GFM, unless remark-gfm finds more URLs in them than micromark. */
function hostFor(source, options) {
  const gfm = source.length % 2 === 0 && withRemarkGfm.remarkLinksMore(source, options) === source
  return {gfm, host: gfm ? [remarkGfm] : []}
}

/** remark drops such a break, and micromark, which writes the HTML for `convert`, keeps a line ending. */
function hasBreakInAlt(source, options) {
  const tree = parse(source, options)
  return [...source.matchAll(/(?: {2}|\\)[\r\n]/g)].some(({index}) =>
    isInside(tree, ['image'], index)
  )
}

function remarkListAfterCode() {
  this.data().micromarkExtensions.push(listAfterCode)
}

/** The final newline shows in a fence that is left open, and remark keeps one in the code of an alt. */
function levelled(source, options, plugins = []) {
  return htmlOf(source, options, plugins)
    .replace(/\n+(?=<\/code><\/pre>)/g, '')
    .replace(/ class="(?:contains-task-list|task-list-item)"/g, '')
    .replace(/ alt="[^"]*"/g, (alt) => alt.replaceAll('\\n', ' '))
}

function holds(node, type) {
  return node.type === type || !!node.children?.some((child) => holds(child, type))
}

/** Whether an offset is in a node of one of these types, which was not typed as a tag. */
function isInside(tree, types, offset) {
  let found = false

  visit(tree, types, ({data, position}) => {
    found ||= !data?.kaku && position.start.offset <= offset && offset < position.end.offset
  })

  return found
}
