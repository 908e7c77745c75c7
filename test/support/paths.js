import assert from 'node:assert/strict'
import {toHtml} from 'hast-util-to-html'
import {safeAddress} from 'kaku-language'
import MarkdownIt from 'markdown-it'
import markdownItKaku from 'markdown-it-kaku'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {kakuFromMarkdown, kakuToMarkdown} from 'mdast-util-kaku'
import {kakuHandlers} from 'mdast-util-kaku-to-hast'
import {toHast} from 'mdast-util-to-hast'
import {toMarkdown} from 'mdast-util-to-markdown'
import {micromark} from 'micromark'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import rehypeStringify from 'rehype-stringify'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {normalize} from './html.js'

/** remark to HTML, with raw HTML kept. */
export function pipeline(remarkPlugins = [], rehypePlugins = []) {
  return unified()
    .use(remarkParse)
    .use(remarkPlugins)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypePlugins)
    .use(rehypeStringify, {allowDangerousHtml: true})
}

export function parse(source, options) {
  return fromMarkdown(source, {
    extensions: [kaku(options)],
    mdastExtensions: [kakuFromMarkdown(options)]
  })
}

export function write(tree, options, settings) {
  return toMarkdown(tree, {...settings, extensions: [kakuToMarkdown(options)]})
}

/** The file that remark gives, with its HTML and its warnings. */
export function throughRemark(source, options) {
  return pipeline([[remarkKaku, options]]).processSync(source)
}

export function warnings(source, options) {
  return throughRemark(source, options).messages
}

/** Each warning as `1:2 rule-id The reason`. */
export function placedWarnings(source, options) {
  return warnings(source, options).map(
    ({line, column, ruleId, reason}) => `${line}:${column} ${ruleId} ${reason}`
  )
}

/** The HTML of a tree that a program has built, and which so has no `data`. */
export function htmlOfTree(tree, options) {
  return toHtml(toHast(tree, {handlers: kakuHandlers(options)}))
}

export function withoutPositions(tree) {
  const copy = structuredClone(tree)
  visit(copy, (node) => void delete node.position)
  return copy
}

/** markdown-it on CommonMark alone. It leaves Markdown's own addresses as remark does. */
export function markdownIt(options, Engine = MarkdownIt) {
  const md = new Engine('commonmark', {maxNesting: 100})

  md.validateLink = () => true
  md.normalizeLink = (address) => safeAddress(address, {allowDangerousProtocol: true})
  md.normalizeLinkText = (text) => text
  return md.use(markdownItKaku, options)
}

/** The four ways from Kaku to HTML. */
export const paths = {
  markdownIt: (source, options) => markdownIt(options).render(source),
  remarkKaku: (source, options) => String(throughRemark(source, options)),
  kakuHandlers(source, options) {
    const tree = parse(source, options)

    // The handlers must not lean on what the other path uses.
    visit(tree, (node) => {
      if (node.type !== 'paragraph') delete node.data?.hName
      delete node.data?.hProperties
    })

    const hast = toHast(tree, {allowDangerousHtml: true, handlers: kakuHandlers(options)})
    return toHtml(hast, {allowDangerousHtml: true})
  },
  kakuHtml: (source, options) =>
    micromark(source, {
      allowDangerousHtml: true,
      // Markdown's own links, which remark does not check either.
      allowDangerousProtocol: true,
      extensions: [kaku(options)],
      htmlExtensions: [kakuHtml(options)]
    })
}

/** Assert the HTML on all paths, and after writing and reading again. */
export function expectHtml(source, html, options) {
  for (const [name, path] of Object.entries(paths)) {
    same(normalize(path(source, options)), normalize(html), name)
  }

  const written = write(parse(source, options), options)
  same(normalize(paths.remarkKaku(written, options)), normalize(html), `written as ${written}`)
  same(write(parse(written, options), options), written, 'written twice')
}

export function same(actual, expected, what) {
  assert.ok(actual === expected, `${what}\n  actual: ${actual}\nexpected: ${expected}`)
}
