import {dirname, extname, relative, resolve} from 'node:path'
import {deliverWarnings, factsOf, type Options, optionsForPage} from 'kaku-language'
import type {ListItem, Parents, Root, RootContent} from 'mdast'
import type {KakuTag} from 'mdast-util-kaku'
import {kaku} from 'micromark-extension-kaku'
import type {Data, Processor, Transformer} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {isInside} from '../files/paths.js'
import {encodePath} from '../html/addresses.js'
import {withIncludeTag} from '../html/include-tag.js'
import {markOrigin} from '../parse/origin.js'
import {adapt} from './adapt.js'
import {isDefinition} from './definitions.js'
import {createParser, isKaku, type Parse} from './parse.js'
import {selectNodes, selectText} from './part.js'
import {charge, IncludeError, type Limits, locate, readIncluded, readRange} from './read.js'

export interface IncludeOptions {
  /** No file outside this folder is read, and no hidden one in it. A list names more, such as a hidden folder of parts. Default: the `cwd` of the file. */
  root?: ReadonlyArray<string> | string | null | undefined
  /** How many bytes one page may include in all. Default: 5 MB. */
  maxSize?: number | null | undefined
  /** The encoding of files with no byte-order mark. Default: UTF-8. */
  encoding?: string | null | undefined
}

/** An included file: its text, the path that all its names lead to, and a parser that keeps its whole tree. */
type Opened = {text: string; real: string; parse: Parse}

const deepest = 64
const holdersOfText = new Set<Parents['type']>([
  'emphasis',
  'heading',
  'link',
  'paragraph',
  'strong',
  'tableCell'
])

/**
 * Add `(include: path)` to a processor that has `remarkKaku`. It reads files, so it needs Node.
 *
 * @param options The folder that may be read, and the limit of size.
 * @returns A transformer that puts each file's nodes in the place of its tag, and lists the files in `file.data.kakuIncludes`.
 * @throws A fatal vfile message at the tag, if its file or heading is missing, or the file may not be published, is too large or in a cycle.
 */
export default function remarkKakuInclude(
  this: unknown,
  options?: IncludeOptions | null
): Transformer<Root> {
  const processor = this as Processor
  const data: Data & {kakuOptions?: Array<Options>} = processor.data()
  let kakuOptions: Options

  // Add the tag `include` from a second plugin. unified attaches that last, so it finds `remarkKaku` in any order.
  processor.use(() => {
    const given = data.kakuOptions?.at(-1)
    if (!given) throw new Error('The plugin for includes needs `remarkKaku` in the same processor')

    kakuOptions = withIncludeTag(given)

    const syntax = {...kaku({...kakuOptions, warnings: undefined}), isKaku: true}
    data.micromarkExtensions = data.micromarkExtensions?.map((old) => (isKaku(old) ? syntax : old))
  })

  return (tree, page) => {
    const roots = [options?.root ?? '.'].flat().map((root) => resolve(page.cwd, root))
    const pageFolder = resolve(page.cwd, page.dirname ?? '')
    const limits: Limits = {
      // A site that builds `.drafts/a.md` has named that folder.
      roots: roots.some((root) => isInside(root, pageFolder)) ? [...roots, pageFolder] : roots,
      encoding: options?.encoding ?? undefined,
      maxSize: options?.maxSize ?? 5 * 2 ** 20,
      taken: 0
    }
    const includes = (page.data.kakuIncludes ?? []) as Array<string>

    const files = new Map<string, Opened>()

    page.data.kakuIncludes = includes
    const before = page.messages.length

    expand(tree, page, [])
    deliverWarnings(kakuOptions.warnings, page.messages.slice(before), {
      text: String(page),
      path: page.path
    })

    /** @param trail The files, each with its heading or lines, whose including has led here. */
    function expand(root: Root, file: VFile, trail: Array<string>): void {
      // A line of text cannot hold the definitions that come with an include, so they go to the end.
      const displaced: Array<RootContent> = []

      visit(root, 'kakuTag', (node, index, parent) => {
        if (node.name !== 'include' || !parent || index === undefined) return undefined

        try {
          const isInLine = holdersOfText.has(parent.type)
          const content = contentOf(node, file, trail)
          const nodes = isInLine ? textOf(content) : content

          if (isInLine) for (const child of content.filter(isDefinition)) displaced.push(child)

          const siblings: Array<RootContent> = parent.children
          const [before, after] = [siblings.slice(0, index), siblings.slice(index + 1)]

          parent.children = [...before, ...nodes, ...after] as Array<never>
          if (parent.type === 'listItem' && hasTouchingParagraphs(parent)) parent.spread = true
          return [SKIP, index + nodes.length]
        } catch (error) {
          if (!(error instanceof IncludeError)) throw error
          return file.fail(`Cannot include \`${node.url}\`: ${error.message}`, {
            place: node.position,
            ruleId: error.ruleId,
            source: 'kaku'
          })
        }
      })

      for (const node of displaced) root.children.push(node)
    }

    function contentOf(
      {url = '', attributes = {}}: KakuTag,
      from: VFile,
      trail: Array<string>
    ): Array<RootContent> {
      const {lines, shift = '0', code} = attributes as Record<string, string | undefined>
      const folder = from.path ? dirname(resolve(from.cwd, from.path)) : from.cwd
      const {path, fragment} = locate(url, folder, limits.roots)

      includes.push(path)
      if (!/^[+-]?[0-5]$/.test(shift))
        throw new IncludeError('include-invalid', '`shift:` takes a number from -5 to 5')
      if (fragment !== undefined && lines !== undefined)
        throw new IncludeError('include-invalid', 'give a heading or `lines:`, not both')

      const {text, real, parse} = files.get(path) ?? open(path, folder, from.cwd)
      const selection = {fragment, lines: lines === undefined ? lines : readRange(lines, text)}
      const step = `${real}#${fragment}:${lines}`

      if (code !== undefined) {
        const lang = code || extname(path).slice(1) || null
        const value = selectText(text, selection, parse)

        charge(value, limits)
        return [{type: 'code', lang, meta: null, value}]
      }

      if (trail.includes(step))
        throw new IncludeError(
          'include-cycle',
          'it includes itself, directly or through other files'
        )
      if (trail.length >= deepest)
        throw new IncludeError('include-too-large', `includes are nested over ${deepest} deep`)

      const {root, file, taken} = selectNodes(text, selection, parse)

      charge(taken, limits)
      for (const message of file.messages.splice(0)) page.messages.push(message)
      expand(root, file, [...trail, step])
      adapt(root, {
        folder: encodePath(relative(folder, dirname(path))),
        shift: Number(shift),
        prefix: `${includes.length}-`,
        options: kakuOptions
      })
      visit(root, (node) => markOrigin(node, file.path))
      return root.children
    }

    function open(path: string, folder: string, cwd: string): Opened {
      const {text, real} = readIncluded(path, folder, limits)
      const pageOptions = optionsForPage(kakuOptions, factsOf(page))
      const opened = {text, real, parse: createParser(data, pageOptions, cwd, relative(cwd, path))}

      files.set(path, opened)
      return opened
    }
  }
}

/** Tells `render` to run this plugin before it escapes raw HTML, since what it adds is the author's text. */
remarkKakuInclude.readsFiles = true

/** Whether two paragraphs follow each other in an item. A tight list would print them as one, with no `<p>`. */
function hasTouchingParagraphs({children}: ListItem): boolean {
  return children.some(({type}, at) => type === 'paragraph' && children[at - 1]?.type === type)
}

/** A line of text can hold the text of one paragraph, and no more. */
function textOf(nodes: Array<RootContent>): Array<RootContent> {
  const [only, more] = nodes.filter((node) => !isDefinition(node))
  if (!only) return []
  if (only.type === 'paragraph' && !more) return only.children
  throw new IncludeError(
    'include-invalid',
    'it holds blocks, which cannot stand here; put the tag on a line of its own'
  )
}
