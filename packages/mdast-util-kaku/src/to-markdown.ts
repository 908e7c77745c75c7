import {type Options, resolveSettings} from 'kaku-language'
import type {Heading, Image, Link, Parents, Root} from 'mdast'
import {
  defaultHandlers,
  type Handle,
  type Info,
  type State,
  type Options as ToMarkdownExtension
} from 'mdast-util-to-markdown'
import {isWrapper, type NodeTag, readTagNode, tagTypes} from './tree/read.js'
import type {KakuAside, LooseNode} from './types.js'
import {writeAside} from './write/aside.js'
import {emphasis, strikethrough, strong} from './write/attention.js'
import {writeDefinitionList, writeList, writeTaskList} from './write/lists.js'
import {joinEntries, joinHolders} from './write/neighbours.js'
import {writeRemains} from './write/remains.js'
import {writerOf} from './write/set-up.js'
import {writeTag} from './write/tag.js'
import {writeText} from './write/text.js'
import type {Writer} from './write/writer.js'

type Write<Node> = (writer: Writer, node: Node, parent: Parents | undefined, info: Info) => string

/** Create an extension for mdast-util-to-markdown to write Kaku. */
export function kakuToMarkdown(options?: Options | null): ToMarkdownExtension {
  const settings = resolveSettings(options)
  const pure = settings.dialect === 'kaku'
  const tag = Object.assign(handler(customTag), {peek: () => '('})

  return {
    handlers: {
      ...Object.fromEntries(tagTypes(settings).map((type) => [type, tag])),
      ...(!settings.disabled.has('strong') && {
        emphasis: emphasis(isInText),
        strong: strong(isInText)
      }),
      ...(pure && {heading: handler(heading)}),
      ...(!settings.disabled.has('strikethrough') && {delete: strikethrough(isInText)}),

      image: standardOrTag(defaultHandlers.image),
      kakuAside: Object.assign(
        handler<KakuAside>((writer, node, _, info) => writeAside(writer, node, info)),
        {peek: () => '<'}
      ),
      kakuDefinitionList: (node, _, state, info) =>
        writeDefinitionList(writerOf(state, settings), node, info),
      kakuTaskList: (node, _, state, info) => writeTaskList(writerOf(state, settings), node, info),
      link: standardOrTag(defaultHandlers.link),
      list: handler(writeList),
      root: handler<Root>((writer, node, parent, info) => {
        for (const child of node.children) {
          if (child.type === 'definition') writer.definitions.set(child.identifier, child)
        }

        return defaultHandlers.root(node, parent, writer.state, info)
      }),
      text: handler(writeText)
    },
    join: [joinEntries(settings), joinHolders],
    ...(pure && {rule: '-', ruleRepetition: 4})
  }

  function isInText(state: State): boolean {
    return writerOf(state, settings).inText
  }

  function handler<Node>(write: Write<Node>): Handle {
    return (node, parent, state, info) => write(writerOf(state, settings), node, parent, info)
  }

  function standardOrTag(handle: Handle & {peek: Handle}): Handle {
    const write = handler<Image | Link>((writer, node, parent, info) => {
      const read = asTag(node)
      return read
        ? writeTag(writer, node, read, parent, info)
        : handle(node, parent, writer.state, info)
    })

    return Object.assign(write, {peek})

    function peek(
      node: Image | Link,
      parent: Parents | undefined,
      state: State,
      info: Info
    ): string {
      return asTag(node) ? '(' : handle.peek(node, parent, state, info)
    }
  }

  /** The tag that a link or image was typed as, if it can still hold all of the node. */
  function asTag(node: Image | Link): NodeTag | undefined {
    const read = node.data?.kaku && readTagNode(node, settings)
    const fits =
      read && (read.value || !read.tag.value.required) && !settings.disabled.has(read.tag.name)
    return fits && !(node.title && read.tag.name === 'image' && !read.attributes.title)
      ? read
      : undefined
  }

  function customTag(
    writer: Writer,
    node: LooseNode,
    parent: Parents | undefined,
    info: Info
  ): string {
    const read = readTagNode(node, settings, writer.definitions)
    if (read) return writeTag(writer, node, read, parent, info)
    if (isWrapper(node)) return writeRemains(writer, node, info)
    throw new Error(
      `Cannot write \`${node.name ?? node.type}\`: it is no tag in the \`tags\` option`
    )
  }

  function heading(writer: Writer, node: Heading, parent: Parents | undefined, info: Info): string {
    const text = defaultHandlers.heading(node, parent, writer.state, info)
    // Three dashes under text are a rule.
    return text.replace(/\n-{3,}$/, '\n--')
  }
}
