import {dirname, extname, relative, resolve} from 'node:path'
import {h, type Options, type TagDeclaration} from 'kaku-language'
import type {Root, RootContent} from 'mdast'
import type {KakuTag} from 'mdast-util-kaku'
import {kaku} from 'micromark-extension-kaku'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {type Data, type Processor, type Transformer, unified} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {bodyInPlace, splitSource} from '../document/front-matter.js'
import {kindOf} from '../document/kinds.js'
import {markOrigin} from '../document/origin.js'
import {encodePath} from '../page/addresses.js'
import {adapt} from './adapt.js'
import {expectReadable, IncludeError, type Limits, readIncluded, selectLines} from './read.js'

export interface IncludeOptions {
  /** No file outside this folder is read. Default: the `cwd` of the file. */
  root?: string | null | undefined
  /** How many bytes one page may include in all. Default: 5 MB. */
  maxSize?: number | null | undefined
  /** That of files with no byte-order mark. Default: UTF-8. */
  encoding?: string | null | undefined
}

const include: TagDeclaration = {
  value: 'string',
  keys: {lines: 'string', shift: 'string', code: 'string'},
  block: true,
  bare: (word, alone) => (alone && !!word) || /\.(?:kaku|md|markdown)$/i.test(word),
  element: (path) => h('div', {}, `${path}`)
}

const deepest = 64

/**
 * Add `(include: path)` to a processor that has `remarkKaku`. It reads files, so it needs Node.
 *
 * @param options The folder that may be read, and the limit of size.
 * @returns A transformer that puts each file's nodes in the place of its tag, and lists the files in `file.data.kakuIncludes`.
 * @throws A fatal vfile message at the tag, if its file is missing, outside the root, too large or in a cycle.
 */
export default function remarkKakuInclude(
  this: unknown,
  options?: IncludeOptions | null
): Transformer<Root> {
  const processor = this as Processor
  const data: Data & {kakuOptions?: Array<Options>} = processor.data()
  let kakuOptions: Options

  // A plugin that is added now is attached last, so it finds `remarkKaku` in any order. It adds our tag.
  processor.use(() => {
    const given = data.kakuOptions?.at(-1)
    if (!given) throw new Error('The plugin for includes needs `remarkKaku` in the same processor')

    kakuOptions = {...given, tags: {...given.tags, include}}

    const syntax = {...kaku(kakuOptions), isKaku: true}
    data.micromarkExtensions = data.micromarkExtensions?.map((old) => (isKaku(old) ? syntax : old))
  })

  return (tree, page) => {
    const limits: Limits = {
      root: resolve(page.cwd, options?.root ?? '.'),
      encoding: options?.encoding ?? undefined,
      left: options?.maxSize ?? 5 * 2 ** 20
    }
    const includes = (page.data.kakuIncludes ?? []) as Array<string>

    page.data.kakuIncludes = includes
    expand(tree, page, [])

    /** @param trail The files, each with its lines, whose including has led here. */
    function expand(root: Root, file: VFile, trail: Array<string>): void {
      visit(root, 'kakuTag', (node, index, parent) => {
        if (node.name !== 'include' || !parent || index === undefined) return undefined

        try {
          const isInLine = /^(?:emphasis|heading|link|paragraph|strong|tableCell)$/.test(
            parent.type
          )
          const nodes = fitted(contentOf(node, file, trail), isInLine)

          parent.children = [
            ...parent.children.slice(0, index),
            ...nodes,
            ...parent.children.slice(index + 1)
          ] as Array<never>
          return [SKIP, index + nodes.length]
        } catch (error) {
          if (!(error instanceof IncludeError)) throw error
          return file.fail(`Cannot include \`${node.argument}\`: ${error.message}`, {
            place: node.position,
            ruleId: error.ruleId,
            source: 'kaku'
          })
        }
      })
    }

    function contentOf(
      {argument = '', attributes = {}}: KakuTag,
      from: VFile,
      trail: Array<string>
    ): Array<RootContent> {
      const {lines, shift = '0', code} = attributes as Record<string, string | undefined>
      const folder = from.path ? dirname(resolve(from.cwd, from.path)) : from.cwd
      const path = argument.startsWith('/')
        ? resolve(limits.root, `.${argument}`)
        : resolve(folder, argument)

      includes.push(path)
      if (!/^[+-]?[0-5]$/.test(shift))
        throw new IncludeError('include-invalid', '`shift:` takes a number from -5 to 5')

      const whole = readIncluded(path, limits)
      const {text, skipped} =
        lines === undefined ? {text: whole.text, skipped: 0} : selectLines(whole.text, lines)
      const step = `${whole.real}:${lines}`

      if (code !== undefined)
        return [
          {
            type: 'code',
            lang: code || extname(path).slice(1) || null,
            meta: null,
            value: text.replace(/\n$/, '')
          }
        ]
      if (trail.includes(step))
        throw new IncludeError(
          'include-cycle',
          'it includes itself, directly or through other files'
        )
      if (trail.length >= deepest)
        throw new IncludeError('include-too-large', `includes are nested over ${deepest} deep`)

      expectReadable(text)

      // The lines before a range are left empty, so that warnings have the right line.
      const file = new VFile({
        cwd: from.cwd,
        path: relative(from.cwd, path),
        value: skipped ? '\n'.repeat(skipped) + text : bodyInPlace(splitSource(text))
      })
      const root = parse(file)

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
  }

  /** Read a file with the processor's syntax, in the dialect of its name. */
  function parse(file: VFile): Root {
    const kind = kindOf(file.path)
    const dialect = kind ? (kind === 'kaku' ? 'kaku' : 'mixed') : kakuOptions.dialect
    const others = <Item extends object>(list: Array<Item> = []): Array<Item> =>
      list.filter((item) => !isKaku(item))
    const reader = unified()
      .data('micromarkExtensions', others(data.micromarkExtensions))
      .data('fromMarkdownExtensions', others(data.fromMarkdownExtensions))
      .use(remarkParse)
      .use(remarkKaku, {...kakuOptions, dialect})
    const root = reader.parse(file)

    reader.runSync(root, file)
    return root
  }
}

/** Tells `render` to run this plugin before it escapes raw HTML, since what it adds is the author's text. */
remarkKakuInclude.readsFiles = true

/** `remarkKaku` marks the extensions that it adds. */
function isKaku(extension: object): boolean {
  return 'isKaku' in extension
}

/** A line of text can hold the text of one paragraph, and no more. */
function fitted(nodes: Array<RootContent>, isInLine: boolean): Array<RootContent> {
  const [only, more] = nodes
  if (!isInLine || !only) return nodes
  if (only.type === 'paragraph' && !more) return only.children
  throw new IncludeError(
    'include-invalid',
    'it holds blocks, which cannot stand here; put the tag on a line of its own'
  )
}
