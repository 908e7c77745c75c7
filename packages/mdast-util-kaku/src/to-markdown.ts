import {type Options, resolveSettings} from 'kaku-language'
import type {Heading, Image, Link, Parents, Root} from 'mdast'
import {
  defaultHandlers,
  type Handle,
  type Info,
  type State,
  type Options as ToMarkdownExtension
} from 'mdast-util-to-markdown'
import {readTagNode, tagTypes} from './tree/read.js'
import {kakuRole} from './tree/roles.js'
import type {LooseNode, NodeTag} from './types.js'
import {writeAside} from './write/aside.js'
import {attention, emphasis, strikethrough, strong} from './write/attention.js'
import {writeDefinitionList, writeList, writeTaskList} from './write/lists.js'
import {joinEntries, joinHolders, joinRule} from './write/neighbours.js'
import {writeRemains} from './write/remains.js'
import {writerOf} from './write/set-up.js'
import {writeTag} from './write/tag.js'
import {writeText} from './write/text.js'
import type {Writer} from './write/writer.js'

type Write<Node> = (writer: Writer, node: Node, info: Info, parent: Parents | undefined) => string

/**
 * Create an extension for mdast-util-to-markdown, which writes Kaku's nodes and escapes text that
 * would be read as Kaku. Writing throws on a tag that `options` does not declare, and with
 * mdast-util-to-markdown before 2.1.
 *
 * @param options Those that the text will be parsed with.
 * @throws {TypeError} If an option is not valid.
 */
export function kakuToMarkdown(options?: Options | null): ToMarkdownExtension {
  const settings = resolveSettings(options)
  const isKakuDialect = settings.dialect === 'kaku'
  const isInText = (state: State): boolean => writerOf(state, settings).inText
  const tag = Object.assign(handler(writeTagNode), {peek: () => '('})

  return {
    handlers: {
      ...Object.fromEntries(tagTypes(settings).map((type) => [type, tag])),
      ...(!settings.disabled.has('strong') && {
        emphasis: attention(emphasis, isInText),
        strong: attention(strong, isInText)
      }),
      ...(isKakuDialect && {heading: handler(writeHeading)}),
      ...(!settings.disabled.has('strikethrough') && {delete: attention(strikethrough, isInText)}),

      image: standardOrTag(defaultHandlers.image),
      kakuAside: Object.assign(handler(writeAside), {peek: () => '<'}),
      kakuDefinitionList: handler(writeDefinitionList),
      // A label is generated text, so it is not written. It only gets here if a plugin has moved it out of its tag.
      kakuLabel: () => '',
      kakuTaskList: handler(writeTaskList),
      link: standardOrTag(defaultHandlers.link),
      list: handler(writeList),
      root: handler(writeRoot),
      text: handler(writeText)
    },
    join: [joinEntries(settings), joinHolders, ...(isKakuDialect ? [joinRule] : [])],
    ...(isKakuDialect && {rule: '-', ruleRepetition: 4})
  }

  function handler<Node>(write: Write<Node>): Handle {
    return (node, parent, state, info) => write(writerOf(state, settings), node, info, parent)
  }

  /** Write a link or image as the tag that it was typed as, or else with the host's `handle`. */
  function standardOrTag(handle: Handle & {peek: Handle}): Handle {
    const peek: Handle = (node, ...rest) => (asTag(node) ? '(' : handle.peek(node, ...rest))
    const write = handler<Image | Link>((writer, node, info, parent) => {
      const read = asTag(node)
      return read
        ? writeTag(writer, node, read, parent, info)
        : handle(node, parent, writer.state, info)
    })

    return Object.assign(write, {peek})
  }

  /** The tag that a link or image was typed as, unless a plugin has given it what no tag can say. */
  function asTag(node: Image | Link): NodeTag | undefined {
    const read = node.data?.kaku && readTagNode(node, settings)
    if (!read || settings.disabled.has(read.tag.name)) return undefined

    return !read.value && read.tag.value.required ? undefined : read
  }
}

function writeTagNode(writer: Writer, node: LooseNode, info: Info, parent?: Parents): string {
  const read = readTagNode(node, writer.settings, writer.definitions)
  if (read) return writeTag(writer, node, read, parent, info)
  if (kakuRole(node) === 'wrapper') return writeRemains(writer, node, info)
  throw new Error(`Cannot write \`${node.name ?? node.type}\`: it is no tag in the \`tags\` option`)
}

function writeRoot(writer: Writer, node: Root, info: Info, parent?: Parents): string {
  for (const child of node.children) {
    if (child.type === 'definition') writer.definitions.set(child.identifier, child)
  }

  return defaultHandlers.root(node, parent, writer.state, info)
}

/** In the `kaku` dialect, three dashes under text are a rule. So a setext heading gets two. */
function writeHeading(writer: Writer, node: Heading, info: Info, parent?: Parents): string {
  return defaultHandlers.heading(node, parent, writer.state, info).replace(/\n-{3,}$/, '\n--')
}
