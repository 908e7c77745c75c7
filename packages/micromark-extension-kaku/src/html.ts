import {
  constructTypes,
  describeConstruct,
  describeTag,
  type Element,
  isBlockElement,
  isStrong,
  type Options,
  optionsForPage,
  readTask,
  type TagUse
} from 'kaku-language'
import type {CompileContext, Handle, HtmlExtension, Token} from 'micromark-util-types'
import {writeElement} from './serialize.js'
import {settingsForMicromark} from './syntax.js'

type Slots = Map<string | undefined, string>

declare module 'micromark-util-types' {
  interface CompileData {
    /** The HTML of the markup values of each construct that is open. */
    kakuSlots?: Array<Slots>
    /** Among the pieces of a split paragraph: how many constructs are open around it. */
    kakuSplitDepth?: number
  }
}

/**
 * Create an extension for micromark to write Kaku as HTML.
 *
 * @param options The same as for `kaku`.
 * @returns A value for micromark's `htmlExtensions`.
 * @throws A `TypeError` that names a wrong option.
 */
export function kakuHtml(options?: Options | null): HtmlExtension {
  const settings = settingsForMicromark(optionsForPage(options))
  const enter: Record<string, Handle> = {
    codeFencedFence: enterFence,
    kakuBlockHolder: enterBlockHolder,
    kakuBody: enterBody,
    kakuMarkup: enterMarkup,
    kakuSplitParagraph: markSplit,
    kakuTag: open,
    strikethrough: write('<del>')
  }
  const exit: Record<string, Handle> = {
    kakuBlockHolder: exitBlockHolder,
    kakuBody: exitBody,
    kakuMarkup: exitMarkup,
    kakuSplitParagraph: endSplit,
    kakuTag: exitTag,
    strikethrough: write('</del>')
  }

  for (const type of constructTypes) {
    enter[type] = open
    exit[type] = close((token, context) =>
      describeConstruct(
        type,
        settings,
        type === 'kakuTask' ? readTask(context.sliceSerialize(token))?.state : undefined
      )
    )
  }

  if (!settings.disabled.has('strong')) {
    enter.emphasis = emphasis('<')
    exit.emphasis = emphasis('</')
  }

  return {enter, exit}

  function exitTag(this: CompileContext, token: Token): undefined {
    const {root, block} = describeTag(token._kaku?.reading.syntax as TagUse, settings)
    const isPiece = this.getData('kakuSplitDepth') === Number(this.getData('kakuSlots')?.length) - 1
    // A tight item has no `<p>`, so only white space keeps a block such as an `iframe` from the words beside it.
    const needsSpace =
      block && isPiece && !isBlockElement(root.tagName) && this.getData('tightStack').at(-1)

    if (needsSpace) this.lineEndingIfNeeded()
    close(() => root).call(this, token)
    if (needsSpace) this.lineEndingIfNeeded()
  }
}

/** Start to collect the HTML of a construct's values. `close` writes its element around them. */
function open(this: CompileContext, token: Token): undefined {
  const stack = this.getData('kakuSlots') ?? []
  stack.push(new Map())
  this.setData('kakuSlots', stack)
  if (token._container) this.lineEndingIfNeeded()
  if (isList(token)) this.buffer()
  this.setData('slurpAllLineEndings')
}

function close(describe: (token: Token, context: CompileContext) => Element): Handle {
  return function (token) {
    if (isList(token)) exitMarkup.call(this, token)
    writeElement(this, describe(token, this), this.getData('kakuSlots')?.pop() as Slots)
    this.setData('slurpAllLineEndings')
  }
}

/** A list has no token for its value: all that is in it is the value. */
function isList({type}: Token): boolean {
  return type === 'kakuDefinitionList' || type === 'kakuTaskList'
}

function enterMarkup(this: CompileContext): undefined {
  // The body before a key may have ended in a block that swallows line endings.
  this.setData('slurpAllLineEndings')
  this.setData('slurpOneLineEnding')
  this.buffer()
}

function exitMarkup(this: CompileContext, token: Token): undefined {
  const slots = this.getData('kakuSlots')?.at(-1) as Slots
  // Raw HTML at the end of a body leaves its line ending.
  const html = this.resume().replace(/(?:\r\n?|\n)$/, '')
  slots.set(token._kakuKey, (slots.get(token._kakuKey) ?? '') + html)
}

/** After a tight paragraph, micromark would drop the line endings in code. */
function enterFence(this: CompileContext): undefined {
  this.setData('slurpAllLineEndings')
}

function enterBody(this: CompileContext): undefined {
  this.getData('tightStack').push(false)
  this.buffer()
}

function exitBody(this: CompileContext, token: Token): undefined {
  this.getData('tightStack').pop()
  exitMarkup.call(this, token)
}

function enterBlockHolder(this: CompileContext): undefined {
  this.lineEndingIfNeeded()
  this.tag('<div>')
  this.setData('slurpAllLineEndings')
  endSplit.call(this)
}

function exitBlockHolder(this: CompileContext): undefined {
  this.tag('</div>')
  markSplit.call(this)
}

function markSplit(this: CompileContext): undefined {
  this.setData('kakuSplitDepth', this.getData('kakuSlots')?.length ?? 0)
}

function endSplit(this: CompileContext): undefined {
  this.setData('kakuSplitDepth')
}

function write(tag: string): Handle {
  return function () {
    this.tag(tag)
  }
}

/** Write `*a*` as `strong`. Deciding that here, not in a resolver, works with any extension that pairs asterisks. */
function emphasis(opener: string): Handle {
  return function (token) {
    const source = token._kakuWhole ?? this.sliceSerialize(token)
    this.tag(`${opener}${isStrong(source) ? 'strong' : 'em'}>`)
  }
}
