import {
  describeAside,
  describeTask,
  type Element,
  isStrong,
  type Options,
  readTask,
  resolveSettings,
  type Settings,
  type TagUse,
  type Task,
  type TaskState
} from 'kaku-language'
import type {List, ListItem, Node, Nodes, Parents, RootContent} from 'mdast'
import type {CompileContext, Extension, Handle, Token} from 'mdast-util-from-markdown'
import type {TokenReading} from 'micromark-extension-kaku'
import {buildTag, mirror} from './tree/build.js'
import type {Values} from './tree/read.js'
import type {ElementData, KakuTask, LooseNode} from './types.js'

/** That of remark 14. */
interface OldContext {
  setData(key: string): void
}

/** Create an extension for mdast-util-from-markdown to turn Kaku's tokens into nodes. */
export function kakuFromMarkdown(options?: Options | null): Extension {
  return kakuFromMarkdownWith(resolveSettings(options))
}

/** `kakuFromMarkdown`, from settings. A bundle that has only this leaves the checks of options out. */
export function kakuFromMarkdownWith(settings: Settings): Extension {
  return {
    canContainEols: ['delete', 'kakuPart'],
    enter: {
      kakuAside: open('kakuAside'),
      kakuBlockHolder: open('paragraph', 'div'),
      kakuBody: open('blockquote'),
      kakuDefinitionDescription: open('kakuDefinitionDescription'),
      kakuDefinitionList: open('kakuDefinitionList', 'dl'),
      kakuDefinitionTerm: open('kakuDefinitionTerm'),
      kakuMarkup: enterMarkup,
      kakuTag: open('kakuTag'),
      kakuTask: open('kakuTask'),
      kakuTaskList: open('kakuTaskList', 'ul'),
      listItemMarker: enterListItemMarker,
      strikethrough: enterStrikethrough,
      ...(!settings.disabled.has('strong') && {emphasis: enterEmphasis})
    },
    exit: {
      kakuAside: closeAs(() => describeAside(settings.labels)),
      kakuBlockHolder: close,
      kakuBody: close,
      kakuDefinitionDescription: closeAs(() => holder('dd')),
      kakuDefinitionList: close,
      kakuDefinitionTerm: closeAs(() => holder('dt')),
      kakuMarkup: close,
      kakuTag: exitTag,
      kakuTask: closeAs((node) => describeTask((node as KakuTask).state, settings.labels)),
      kakuTaskList: close,
      listItem: exitListItem,
      strikethrough: close
    }
  }

  function exitTag(this: CompileContext, token: Token): undefined {
    const draft = top(this)
    this.exit(token)

    const {children} = this.stack.at(-1) as Parents
    const {reading, locate} = token._kaku as TokenReading
    const first = reading.pieces.find(({key, text}) => text && !key)
    const place = {
      tag: draft.position as NonNullable<Node['position']>,
      address: first && {start: locate(first.start), end: locate(first.end)},
      long: draft.long
    }
    const node = buildTag(reading.syntax as TagUse, valuesOf(draft), place, settings)
    children[children.length - 1] = node as RootContent
  }
}

function top(context: CompileContext): LooseNode {
  return context.stack.at(-1) as LooseNode
}

function open(type: string, hName?: string): Handle {
  return function (token) {
    const node: LooseNode & {state?: TaskState} = {type, children: []}
    if (token._kaku?.reading.long) node.long = true
    if (type === 'kakuTask') node.state = (readTask(this.sliceSerialize(token)) as Task).state
    if (hName) node.data = {hName} as ElementData
    this.enter(node as Nodes, token)
  }
}

function close(this: CompileContext, token: Token): undefined {
  this.exit(token)
}

function closeAs(describe: (node: LooseNode) => Element): Handle {
  return function (token) {
    const node = top(this)
    this.exit(token)
    mirror(node, describe(node), valuesOf(node))
  }
}

function holder(tagName: string): Element {
  return {tagName, properties: {}, children: [{slot: undefined}]}
}

/** Until a construct ends, its children are its values. Key lines can cut a body into several. */
function valuesOf(draft: LooseNode): Values {
  const values: Values = new Map()

  for (const {key, children = []} of draft.children as Array<LooseNode>) {
    values.set(key, values.get(key)?.concat(children) ?? children)
  }

  return values
}

function enterMarkup(this: CompileContext, token: Token): undefined {
  this.enter({type: 'kakuPart', key: token._kakuKey, children: []}, token)
}

function enterEmphasis(this: CompileContext, token: Token): undefined {
  const source = this.sliceSerialize(token._kakuWhole ?? token)
  this.enter({type: isStrong(source) ? 'strong' : 'emphasis', children: []}, token)
}

function enterStrikethrough(this: CompileContext, token: Token): undefined {
  const single = !this.sliceSerialize(token._kakuWhole ?? token).startsWith('~~')
  this.enter({type: 'delete', children: [], ...(single && {data: {kaku: {marker: '~'}}})}, token)
}

function enterListItemMarker(this: CompileContext, token: Token): undefined {
  const list = this.stack.at(-2) as List

  if (list.ordered && this.sliceSerialize(token) === '+') {
    list.start = 1
    list.data = {kaku: {marker: '+'}}
    // No number follows, and the next one belongs to another list.
    if (this.data) this.data.expectingFirstListItemValue = undefined
    else (this as unknown as OldContext).setData('expectingFirstListItemValue')
  }
}

/** Blank lines inside a long form or a list of entries do not make the item around it loose. */
function exitListItem(this: CompileContext, token: Token): undefined {
  const item = this.stack.at(-1) as ListItem
  const {children} = item

  if (item.spread && children.some((child) => 'long' in child || /^kaku.*List$/.test(child.type))) {
    item.spread = children.some(
      (child, index) =>
        Number(child.position?.start.line) > Number(children[index - 1]?.position?.end.line) + 1
    )
  }

  this.exit(token)
}
