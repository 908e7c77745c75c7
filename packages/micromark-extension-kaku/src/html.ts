import {
  describeAside,
  describeTag,
  describeTask,
  type Element,
  h,
  isStrong,
  type Options,
  readTask,
  resolveSettings,
  type TagUse,
  type Task
} from 'kaku-language'
import type {CompileContext, Handle, HtmlExtension, Token} from 'micromark-util-types'
import {writeElement} from './serialize.js'

type Slots = Map<string | undefined, string>

declare module 'micromark-util-types' {
  interface CompileData {
    /** The HTML of the markup values of each construct that is open. */
    kakuSlots?: Array<Slots>
  }
}

/** Create an extension for micromark to write Kaku as HTML. */
export function kakuHtml(options?: Options | null): HtmlExtension {
  const settings = resolveSettings(options)
  const extension = {
    enter: {
      codeFencedFence: enterFence,
      kakuAside: open,
      kakuBlockHolder: openBlock('<div>'),
      kakuBody: enterBody,
      kakuDefinitionDescription: open,
      kakuDefinitionList: openBlock('<dl>'),
      kakuDefinitionTerm: open,
      kakuMarkup: enterMarkup,
      kakuTag: open,
      kakuTask: open,
      kakuTaskList: openBlock('<ul>'),
      strikethrough: write('<del>')
    },
    exit: {
      kakuAside: close(() => describeAside(settings.labels)),
      kakuBlockHolder: write('</div>'),
      kakuBody: exitBody,
      kakuDefinitionDescription: close(() => h('dd', {}, {slot: undefined})),
      kakuDefinitionList: write('</dl>'),
      kakuDefinitionTerm: close(() => h('dt', {}, {slot: undefined})),
      kakuMarkup: exitMarkup,
      kakuTag: close((token) => describeTag(token._kaku?.reading.syntax as TagUse, settings).root),
      kakuTask: close((token, context) =>
        describeTask((readTask(context.sliceSerialize(token)) as Task).state, settings.labels)
      ),
      kakuTaskList: write('</ul>'),
      strikethrough: write('</del>')
    }
  }

  return settings.disabled.has('strong')
    ? extension
    : {
        enter: {...extension.enter, emphasis: emphasis('<')},
        exit: {...extension.exit, emphasis: emphasis('</')}
      }
}

function open(this: CompileContext, token: Token): undefined {
  const stack = this.getData('kakuSlots') ?? []
  stack.push(new Map())
  this.setData('kakuSlots', stack)
  if (token._kaku?.reading.long) this.lineEndingIfNeeded()
  this.setData('slurpAllLineEndings')
}

function close(describe: (token: Token, context: CompileContext) => Element): Handle {
  return function (token) {
    writeElement(this, describe(token, this), this.getData('kakuSlots')?.pop() as Slots)
    this.setData('slurpAllLineEndings')
  }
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

function openBlock(tag: string): Handle {
  return function () {
    this.lineEndingIfNeeded()
    this.tag(tag)
    this.setData('slurpAllLineEndings')
  }
}

function write(tag: string): Handle {
  return function () {
    this.tag(tag)
  }
}

/** Decided when compiling, so that it holds for any extension that pairs asterisks. */
function emphasis(opener: string): Handle {
  return function (token) {
    const source = this.sliceSerialize(token._kakuWhole ?? token)
    this.tag(`${opener}${isStrong(source) ? 'strong' : 'em'}>`)
  }
}
