import {
  deliverWarnings,
  isHeeded,
  type Reading,
  type Settings,
  type Warning,
  warningsOf
} from 'kaku-language'
import type {Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {TokenReading} from 'micromark-extension-kaku'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {location} from 'vfile-location'
import {parseAgain} from './parsing.js'
import {withStructure} from './structure.js'
import {typosInText} from './typos.js'

type Point = Pick<Token['start'], 'column' | 'line' | 'offset'>

/** What was noted about a tree while it was parsed, for the transformer to report. */
interface Collected {
  /** With offsets as their indices. */
  found: Array<Warning>
  /** The offsets of the openers that it has read. */
  read: Set<number>
}

// Warnings are found while parsing, where there is no file to put them on yet. This only saves a second parse.
const collectedByTree = new WeakMap<object, Collected>()

function collectedOf(tree: object): Collected {
  const collected = collectedByTree.get(tree) ?? {found: [], read: new Set()}
  collectedByTree.set(tree, collected)
  return collected
}

/**
 * An extension for mdast-util-from-markdown that keeps the warnings of each tree.
 *
 * @param isPlain Whether to warn of what needs `remark-kaku/mdx`.
 */
export function collectWarnings(settings: Settings, isPlain: () => boolean): Extension {
  return {
    enter: {kakuOpener: collect, kakuRefused: collect},
    transforms: [(tree) => void collectedOf(tree)]
  }

  function collect(this: CompileContext, {_kaku}: Token): undefined {
    if (!_kaku) return
    const {reading, token, locate}: TokenReading = _kaku
    const {found, read} = collectedOf(this.stack[0] as object)

    read.add(token.start.offset)

    const inMdx = reading.syntax?.foreign.mdx && isPlain() ? needsMdxPlugin(reading.syntax) : []

    for (const warning of warningsOf(
      reading,
      settings,
      reading.tag?.parent && parentOf(this, token)
    ).concat(inMdx)) {
      const start = warning.start === undefined ? token.start : locate(warning.start)
      const end = warning.end === undefined ? token.end : locate(warning.end)

      found.push({...warning, start: start.offset, end: end.offset})
    }
  }
}

/**
 * Add a tree's warnings to its file, in the order of the source, and do what the `warnings` option says.
 *
 * @throws With `warnings: 'error'`, if there are any.
 */
export function reportWarnings(
  given: Root,
  file: VFile,
  settings: Settings,
  processor: Processor
): undefined {
  // micromark's offsets start after a byte-order mark.
  const source = String(file).replace(/^\ufeff/, '')
  // A plugin before ours may have returned a copy of the tree.
  const isParsed = collectedByTree.has(given) || !processor.parser
  const tree = isParsed ? given : parseAgain(processor, source, file.path)
  const {found, read} = collectedOf(tree)
  const typos = typosInText(tree, source, read, settings)
  const warnings = withStructure(tree, source, [...found, ...typos], settings)
  const points = warnings.length > 0 ? location(source) : undefined
  const messages = warnings
    .flatMap((warning) => {
      const [start, end] = [points?.toPoint(warning.start), points?.toPoint(warning.end)]
      return start && end ? {warning, start: start as Point, end: end as Point} : []
    })
    .filter(({warning}) => isHeeded(warning, settings))
    .sort((left, right) => left.start.offset - right.start.offset)
    .map(({warning: {reason, ruleId, expected, suggestion}, start, end}) => {
      const message = file.message(reason, {place: {start, end}, ruleId, source: 'kaku'})

      if ((expected ?? suggestion) !== undefined)
        message.actual = source.slice(start.offset, end.offset)
      if (expected !== undefined) message.expected = [expected]
      return suggestion === undefined ? message : Object.assign(message, {suggestion})
    })

  deliverWarnings(settings.warnings, messages, {text: source, path: file.path})
}

/** What stands between a tag and the one that it is directly in. */
const transparent: ReadonlyArray<Token['type']> = [
  'emphasis',
  'kakuBlockHolder',
  'kakuBody',
  'kakuMarkup',
  'paragraph',
  'strikethrough',
  'strong'
]

function parentOf({tokenStack}: CompileContext, own: Token): string {
  const [token] =
    tokenStack.findLast(([open]) => open !== own && !transparent.includes(open.type)) ?? []
  return token?._kaku?.reading.tag?.name ?? ''
}

/** The warnings for a component, and for each `{expression}` in a plain value. */
function needsMdxPlugin({
  tag,
  values,
  expressions
}: NonNullable<Reading['syntax']>): Array<Warning> {
  const fix = 'use `remark-kaku/mdx` in the place of `remark-kaku`'
  const ruleId = 'needs-mdx-plugin'

  if (tag.component)
    return [
      {
        ruleId,
        reason: `This plugin makes an element of \`${tag.name}\`, not the component \`${tag.component}\`; ${fix}`
      }
    ]

  return values
    .filter(({key}) => expressions?.includes(key))
    .map(({start, text}) => ({
      ruleId,
      reason: `This plugin takes the expression for text; ${fix}, or write \`\\{\` for a brace`,
      start,
      end: start + text.length
    }))
}
