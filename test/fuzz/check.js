import assert from 'node:assert/strict'
import {toHtml} from 'hast-util-to-html'
import {mayHoldKaku, mayWarn, resolveSettings} from 'kaku-language'
import {render} from 'kaku-markup'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toHast} from 'mdast-util-to-hast'
import {toMarkdown} from 'mdast-util-to-markdown'
import {micromark} from 'micromark'
import {gfm, gfmHtml} from 'micromark-extension-gfm'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import {parseFragment} from 'parse5'
import {find, html} from 'property-information'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import {visit} from 'unist-util-visit'
import {normalize, normalizeTree} from '../support/html.js'
import {parse, paths, pipeline, same, warnings, withoutPositions, write} from '../support/paths.js'
import {inMarkdown, tripsRemarkGfm} from './differences.js'
import {editChecks} from './edits.js'
import {engineChecks} from './engines.js'
import {fixChecks} from './fixes.js'
import {passedOver} from './passed-over.js'
import {sectionChecks} from './sections.js'

const elements = new Set(
  'a abbr aside audio blockquote br code dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr iframe img input kbd li ol p pre source span strong summary table tbody td th thead tr track ul video'.split(
    ' '
  )
)
const attributes = new Set(
  'align allowfullscreen alt aria-hidden aria-label autoplay checked cite class controls disabled download height href kind label loading loop muted open playsinline poster preload referrerpolicy rel role src srclang start style target title type width'.split(
    ' '
  )
)
/** What a writer who is not trusted can put in these attributes. */
const forStrangers = {
  rel: /^(?!.*\bopener)[a-z -]*$/,
  style:
    /^(?:(?:(?:max-)?width|height|margin(?:-inline)?|float|clear|display|text-align|aspect-ratio|border):[\w %./]+(?:;|$))+$/,
  target: /^_blank$/
}

const ownChecks = {
  ...editChecks,
  ...engineChecks,
  ...fixChecks,
  ...sectionChecks,

  cheapTestNeverMisses(source, options) {
    for (const disable of [[], ['strikethrough']]) {
      // Without its tags, a document tries the rest of the test.
      for (const text of [source, source.replace(/(?<=\(\w+):/g, '')]) {
        if (mayHoldKaku(text, resolveSettings({...options, disable}))) continue
        assert.deepEqual(
          withoutPositions(parse(text, {...options, disable})),
          withoutPositions(fromMarkdown(text))
        )
      }
    }
  },

  cheapTestHearsTypos(source, options) {
    const settings = resolveSettings(options)

    for (const text of source.split('\n\n')) {
      if (!mayWarn(text, settings)) assert.deepEqual(warnings(text, options), [], text)
    }
  },

  pathsAgree(source, options) {
    try {
      return pathsAgree(source, options)
    } catch (error) {
      // An element that is left open shows the white space between blocks, and a script the order of attributes.
      const rest = inMarkdown.rawHtml(source)
      if (rest === source) throw error
      pathsAgree(rest, options)
      return passedOver
    }
  },

  browserReadsTheTree(source, options) {
    for (const plugins of [[[remarkKaku, options]], [[remarkKaku, options], remarkGfm]]) {
      const processor = pipeline(plugins)
      const tree = processor.parse(source)
      visit(tree, 'html', (node) => void Object.assign(node, {type: 'text'}))
      const hast = processor.runSync(tree)
      // Markdown itself lets an autolink stand in a link.
      if (hasAutolinkInLink(tree)) return passedOver
      same(normalize(toHtml(hast)), normalizeTree(hast, attributesOf), 'the parsed tree')
    }
  },

  nothingIsAdded(source, options) {
    const direct = micromark(source, {
      extensions: [gfm(), kaku(options)],
      htmlExtensions: [gfmHtml(), kakuHtml(options)]
    })
    const output = direct + render(source, {...options, gfm: true})

    for (const {tagName, attrs} of descendants(parseFragment(output))) {
      assert.ok(elements.has(tagName), `element ${tagName}`)

      for (const {name, value} of attrs) {
        assert.ok(attributes.has(name), `attribute ${name}`)
        if (!options.extras && name in forStrangers) assert.match(value, forStrangers[name])
        if (!/^(?:cite|href|poster|src)$/.test(name) || !URL.canParse(value)) continue
        assert.doesNotMatch(
          new URL(value).href,
          /^(?:javascript:|vbscript:|file:|data:(?!image\/))/
        )
      }
    }
  },

  noWordIsLost(source, options) {
    const open = {...options, allowDangerousProtocol: true}
    const results = [paths.remarkKaku(source, open), paths.markdownIt(source, open)]
    const tree = parse(source, options)
    // Of a video's URL, its player takes only the id and the time.
    let expected = source.replace(/(?<=\((?:vimeo|youtube):\s*[^\s?&#]*)[?&#]\S*/gi, (query) =>
      ' '.repeat(query.length)
    )

    // A size or a place that is none is left out, with a warning.
    expected = expected.replace(/\b(?:align|height|width)\W{1,9}\w*w\d+/gi, (key) =>
      ' '.repeat(key.length)
    )

    // Markdown shows neither definitions nor a fence's meta, and only the words of an image's alt.
    visit(tree, ['code', 'definition', 'image', 'imageReference'], ({data, position}) => {
      const {start, end} = position
      if (data?.kaku) return
      expected = expected.slice(0, start.offset).padEnd(end.offset) + expected.slice(end.offset)
    })

    for (const word of expected.match(/w\d+/g) ?? []) {
      for (const kept of results) assert.ok(kept.includes(word), `lost ${word}`)
    }
  },

  positionsAreExact(source, options) {
    visit(parse(source, options), (node, index, parent) => {
      const before = parent?.children[index - 1]?.position
      // A generated node has no position where that would be above the sibling before it.
      if (!node.position && (/^kaku(?:Label|Part)$/.test(node.type) || node.data?.kaku)) return

      const {start, end} = node.position
      assert.ok(!before || before.end.line <= start.line, `${node.type} is above its sibling`)
      assert.ok(start.offset <= end.offset, `${node.type} ends before it starts`)
      if (parent?.position && parent.type.startsWith('kaku')) {
        assert.ok(start.offset >= parent.position.start.offset, `${node.type} starts too early`)
        assert.ok(end.offset <= parent.position.end.offset, `${node.type} ends too late`)
      }
      if (node.type === 'text' && /^\w+$/.test(node.value) && !/[&\\]/.test(source)) {
        same(source.slice(start.offset, end.offset), node.value, 'the source of a text')
      }
    })
  },

  survivesWriting(source, options) {
    const tree = parse(source, options)
    const written = write(tree, options)
    const before = normalize(paths.remarkKaku(source, options))
    const after = normalize(paths.remarkKaku(written, options))
    const again = write(parse(written, options), options)

    if (before === after && again === written) return
    if (isBeyondTheWriter(tree, source)) return passedOver
    same(after, before, `written as ${JSON.stringify(written)}`)
    same(again, written, 'written twice')
  }
}

/** Each throws if the suite mishandles `source`. */
export const checks = Object.fromEntries(
  Object.entries(ownChecks).map(([name, check]) => [name, unlessRemarkGfmThrows(check)])
)

function unlessRemarkGfmThrows(check) {
  return (source, options) => {
    try {
      return check(source, options)
    } catch (error) {
      if (tripsRemarkGfm(source) && /mdast-util-gfm-task-list-item/.test(error.stack))
        return passedOver
      throw error
    }
  }
}

function pathsAgree(source, options) {
  const expected = normalize(paths.remarkKaku(source, options))
  same(normalize(paths.kakuHandlers(source, options)), expected, 'kakuHandlers')

  const direct = normalize(paths.kakuHtml(source, options))

  if (direct === expected) return
  if (!hostsAgree(source)) return passedOver
  same(levelled(direct), levelled(expected), 'kakuHtml')
}

/** micromark and remark differ on line endings at the end of an unclosed fence, and in code in an alt. */
function levelled(output) {
  return output
    .replace(/\n+(?=<\/code><\/pre>)/g, '')
    .replace(/ alt="[^"]*"/g, (alt) => alt.replaceAll('\\n', ' '))
}

/** Whether micromark and remark agree on this text as plain Markdown. */
function hostsAgree(source) {
  const direct = micromark(source, {allowDangerousHtml: true, allowDangerousProtocol: true})
  return normalize(direct) === normalize(String(pipeline().processSync(source)))
}

/** What remark-stringify cannot keep in plain Markdown either, and the limits in docs/maintainers/engines.md. */
function isBeyondTheWriter(tree, source) {
  const plain = fromMarkdown(source)
  const written = toMarkdown(plain)
  const htmlOf = (node) =>
    normalize(toHtml(toHast(node, {allowDangerousHtml: true}), {allowDangerousHtml: true}))
  let beyond =
    htmlOf(plain) !== htmlOf(fromMarkdown(written)) || toMarkdown(fromMarkdown(written)) !== written

  visit(tree, (node, index, parent) => {
    const isAttention = (other) => /^(?:delete|emphasis|strong)$/.test(other?.type)
    const touches =
      isAttention(node) &&
      (parent.children[index + 1]?.type === node.type || hasAtEdge(node, node.type) || nests(node))
    const isEmptyQuote = node.type === 'blockquote' && node.children.length === 0
    const listsTouch =
      /^kaku.*List$/.test(node.type) && parent.children[index + 1]?.type === node.type
    const needsLineInKey = /^(?:break|kakuAside)$/.test(node.type) && isInKey(tree, node)
    // In a long form, code is joined on one line, and the next writing then needs no underline.
    const wrapsInCode =
      node.type === 'inlineCode' && parent.type === 'heading' && /[\r\n]/.test(node.value)
    // In a quote, micromark makes a list loose if a blank line and another container follow it.
    const turnsLoose =
      node.type === 'list' &&
      parent.children[index + 1]?.type === 'kakuDefinitionList' &&
      parent.type !== 'root'
    beyond ||=
      turnsLoose ||
      wrapsInCode ||
      node.type === 'html' ||
      touches ||
      isEmptyQuote ||
      listsTouch ||
      needsLineInKey
  })

  return beyond
}

/** Whether `node` is in the caption or summary of a tag that has no text of its own. */
function isInKey(tree, node) {
  let found = false

  visit(tree, ['kakuDetails', 'kakuQuote'], (tag) => {
    const hasText = tag.children.some(
      (part) =>
        part.type !== 'kakuPart' || (part.data.hName === 'blockquote' && part.children.length > 0)
    )
    visit(tag, (inner) => {
      found ||= !hasText && inner === node
    })
  })

  return found
}

function hasAtEdge(node, type) {
  return [node.children?.[0], node.children?.at(-1)].some((child) => child?.type === type)
}

function nests(node) {
  let count = 0
  visit(node, node.type, () => void count++)
  return count > 1
}

function hasAutolinkInLink(tree) {
  let found = false

  visit(tree, 'link', (outer) => {
    if (outer.data?.kaku) return
    for (const child of outer.children) {
      visit(child, (inner) => {
        if (inner.type.startsWith('kaku')) return 'skip'
        found ||= inner.type === 'link' && !inner.data?.kaku
        return undefined
      })
    }
  })

  return found
}

function attributesOf({properties}) {
  return Object.entries(properties)
    .filter(([, value]) => value !== undefined && value !== null && value !== false)
    .map(([name, value]) => ({
      name: find(html, name).attribute,
      value: value === true ? '' : [value].flat().join(' ').replace(/\r\n?/g, '\n')
    }))
}

function descendants(node) {
  return (node.childNodes ?? [])
    .filter((child) => child.tagName)
    .flatMap((child) => [child, ...descendants(child)])
}
