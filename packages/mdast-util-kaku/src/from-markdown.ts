import {
  type ConstructType,
  constructTypes,
  describeConstruct,
  isStrong,
  type Options,
  optionsForPage,
  readTask,
  resolveSettings,
  type Settings,
  type TagUse,
  type Task
} from 'kaku-language'
import type {List, ListItem, Node, Nodes, Parents, RootContent} from 'mdast'
import type {CompileContext, Extension, Handle, Token} from 'mdast-util-from-markdown'
import type {TokenReading} from 'micromark-extension-kaku'
import {buildTag, mirror} from './tree/build.js'
import {kakuRole} from './tree/roles.js'
import type {ElementData, LooseNode, Values} from './types.js'

/** The context of remark 14, which has a method where later ones have `data`. */
interface OldContext {
  setData(key: string): void
}

/**
 * Create an extension for mdast-util-from-markdown, which turns Kaku's tokens into nodes.
 *
 * @param options The same as for the syntax extension, `kaku`.
 * @throws {TypeError} If an option is not valid.
 */
export function kakuFromMarkdown(options?: Options | null): Extension {
  return kakuFromMarkdownWith(resolveSettings(optionsForPage(options)))
}

/**
 * Like `kakuFromMarkdown`, but with no checks of options, so that a bundle can leave them out.
 *
 * @param settings From kaku-language's `settingsOf`.
 */
export function kakuFromMarkdownWith(settings: Settings): Extension {
  return {
    canContainEols: ['delete', 'kakuPart'],
    enter: {
      ...Object.fromEntries(constructTypes.map((type) => [type, open(type)])),
      kakuBlockHolder: open('paragraph', 'div'),
      kakuBody: enterBody,
      kakuMarkup: enterMarkup,
      kakuTag: open('kakuTag'),
      listItemMarker: enterListItemMarker,
      strikethrough: enterStrikethrough,
      ...(!settings.disabled.has('strong') && {emphasis: enterEmphasis})
    },
    exit: {
      ...Object.fromEntries(constructTypes.map((type) => [type, exitConstruct])),
      kakuBlockHolder: close,
      kakuBody: close,
      kakuMarkup: close,
      kakuTag: exitTag,
      listItem: exitListItem,
      strikethrough: close
    }
  }

  function exitConstruct(this: CompileContext, token: Token): undefined {
    const node = this.stack.at(-1) as LooseNode
    this.exit(token)
    mirror(
      node,
      describeConstruct(node.type as ConstructType, settings, node.state),
      valuesOf(node)
    )
  }

  /** Replace the temporary node, which has only gathered the tag's markup, by the tag's real nodes. */
  function exitTag(this: CompileContext, token: Token): undefined {
    const draft = this.stack.at(-1) as LooseNode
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

    // What another extension has noted on the draft.
    if (draft.data) node.data = {...node.data, ...draft.data}
    children[children.length - 1] = node as RootContent
  }
}

function open(type: string, hName?: string): Handle {
  return function (token) {
    const node: LooseNode = {type, children: []}
    if (token._kaku?.reading.long) node.long = true
    if (type === 'kakuTask') node.state = (readTask(this.sliceSerialize(token)) as Task).state
    if (hName) node.data = {hName} as ElementData
    this.enter(node as Nodes, token)
  }
}

function close(this: CompileContext, token: Token): undefined {
  this.exit(token)
}

/**
 * Until a construct ends, it has one child for each stretch of markup or blocks, whose children are
 * the value. In a long form, a line with a key cuts the body in two stretches, which are joined here.
 */
function valuesOf(draft: LooseNode): Values {
  const values: Values = new Map()
  if (kakuRole(draft) === 'list') return values.set(undefined, draft.children ?? [])

  for (const {key, children = []} of draft.children as Array<LooseNode>) {
    values.set(key, values.get(key)?.concat(children) ?? children)
  }

  return values
}

/** A body stands in as a quote, so that other extensions take it for a container of blocks. */
function enterBody(this: CompileContext, token: Token): undefined {
  ;(this.stack.at(-1) as LooseNode).long = true
  this.enter({type: 'blockquote', children: []}, token)
}

function enterMarkup(this: CompileContext, token: Token): undefined {
  this.enter({type: 'kakuPart', key: token._kakuKey, children: []}, token)
}

function enterEmphasis(this: CompileContext, token: Token): undefined {
  const source = token._kakuWhole ?? this.sliceSerialize(token)
  this.enter({type: isStrong(source) ? 'strong' : 'emphasis', children: []}, token)
}

function enterStrikethrough(this: CompileContext, token: Token): undefined {
  const single = !(token._kakuWhole ?? this.sliceSerialize(token)).startsWith('~~')
  this.enter({type: 'delete', children: [], ...(single && {data: {kaku: {marker: '~'}}})}, token)
}

function enterListItemMarker(this: CompileContext, token: Token): undefined {
  const list = this.stack.at(-2) as List

  if (list.ordered && this.sliceSerialize(token) === '+') {
    list.start = 1
    list.data = {kaku: {marker: '+'}}
    // The host waits for a number to set `start` from, and would take that of the next `3.` item.
    if (this.data) this.data.expectingFirstListItemValue = undefined
    else (this as unknown as OldContext).setData('expectingFirstListItemValue')
  }
}

/** Blank lines inside a long form or a list of entries do not make the item around it loose. */
function exitListItem(this: CompileContext, token: Token): undefined {
  const item = this.stack.at(-1) as ListItem
  const {children} = item

  if (item.spread && children.some((child) => 'long' in child || kakuRole(child) === 'list')) {
    item.spread = children.some(
      (child, index) =>
        Number(child.position?.start.line) > Number(children[index - 1]?.position?.end.line) + 1
    )
  }

  this.exit(token)
}
