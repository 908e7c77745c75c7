import {dirname, resolve} from 'node:path'
import type {Properties} from 'hast'
import type {Nodes, Root} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {kindOf, optionsFor} from '../../document/kinds.js'
import {fileOf} from '../../document/origin.js'
import {readTree} from '../../document/tree.js'
import {statOf} from '../../node/identity.js'
import {readSource} from '../../node/read.js'
import type {Options} from '../../options.js'
import {addressAttributes, decodePath, relativeOf} from '../../page/addresses.js'
import {createHeadingIds} from '../../page/headings.js'
import {megabytesOf} from '../arguments.js'
import {secondsFor, withinTime} from '../limits.js'
import {includePlugin} from './includes.js'
import {mayInclude, type Task} from './task.js'

/** By path. A check changes no heading, so each file is read once. Missing if it cannot be read. */
const knownAnchors = new Map<string, Set<string> | undefined>()

/** Report each relative address whose file or anchor does not exist. */
export async function checkLinks(tree: Root, file: VFile, task: Task): Promise<void> {
  const folder = file.path ? dirname(file.path) : '.'
  const found: Array<[Nodes, string]> = []
  const own = anchorsIn(tree, task.options)

  visit(tree, (node) => {
    for (const address of addressesOf(node)) found.push([node, address])
  })

  for (const [node, address] of found) {
    const {path, rest = ''} = relativeOf(address) ?? {}
    if (path === undefined) continue

    const target =
      path && fileFor(resolve(folder, path), node.type === 'link' || node.type === 'definition')
    const anchor = decodePath(/#(.*)/s.exec(rest)?.[1] ?? '')
    const isToPlace = anchor && anchor !== 'top' && !anchor.startsWith(':~:')

    if (target === undefined)
      warn(node, 'missing-file', `There is no file \`${path}\`; mend the address, or add the file`)
    else if (isToPlace && (target ? await anchorsOf(target, task) : own)?.has(anchor) === false) {
      warn(
        node,
        'missing-anchor',
        `There is no heading or id \`#${anchor}\` in ${path ? `\`${path}\`` : 'this page'}`
      )
    }
  }

  function warn(node: Nodes, ruleId: string, reason: string): void {
    file.message(reason, {place: node.position, ruleId, source: 'kaku'}).file =
      fileOf(node) ?? file.path
  }
}

function addressesOf(node: Nodes): Array<string> {
  const {hProperties = {}} = (node.data ?? {}) as {hProperties?: Properties}
  // The `cite` of a quote is also the address of its link.
  const attributes = addressAttributes.flatMap((name) =>
    name !== 'cite' && hProperties[name] ? `${hProperties[name]}` : []
  )

  return /^(?:definition|image|link)$/.test(node.type) && 'url' in node && node.url
    ? [node.url]
    : attributes
}

/** The file at a path, or for a link the source of the page that will be there. */
function fileFor(path: string, isLink: boolean): string | undefined {
  const stem = path.replace(/\.html$/i, '')
  const sources = ['.kaku', '.md', '.markdown', '.mdx'].flatMap((extension) => [
    stem + extension,
    `${stem}/index${extension}`
  ])

  if (statOf(path)?.isFile()) return path
  return isLink
    ? (sources.find((source) => statOf(source)?.isFile()) ?? (statOf(path) && path))
    : undefined
}

async function anchorsOf(path: string, task: Task): Promise<Set<string> | undefined> {
  const kind = kindOf(path)
  if (!kind || knownAnchors.has(path)) return knownAnchors.get(path)

  try {
    const other = {
      ...task,
      source: await readSource(path, megabytesOf(task.flags), task.flags.encoding)
    }
    const options = await optionsFor(kind, task.given)
    const {tree} = withinTime(secondsFor('check', task.flags) * 1000, () =>
      readTree(other.source.text, options, {
        path,
        include: mayInclude(other) ? includePlugin(other) : undefined
      })
    )
    knownAnchors.set(path, anchorsIn(tree, options))
  } catch {
    // Its own check says why.
    knownAnchors.set(path, undefined)
  }

  return knownAnchors.get(path)
}

/** The ids of headings, those that are given in braces or in HTML, and those of footnotes. */
function anchorsIn(tree: Root, options: Options): Set<string> {
  const idOf = createHeadingIds(options)
  const anchors = new Set<string>()

  visit(tree, (node) => {
    const {hProperties} = (node.data ?? {}) as {hProperties?: Properties}
    const attributes =
      'attributes' in node && Array.isArray(node.attributes)
        ? (node.attributes as Array<{name?: string; value?: unknown}>)
        : []

    if (node.type === 'heading')
      anchors.add(idOf(textOf(node, {includeHtml: false, includeImageAlt: false})))
    if (node.type === 'footnoteDefinition') anchors.add(`user-content-fn-${node.identifier}`)
    if (hProperties?.id) anchors.add(`${hProperties.id}`)
    for (const {name, value} of attributes) if (name === 'id') anchors.add(`${value}`)
    if (!('value' in node) || node.type === 'code') return

    for (const match of node.value.matchAll(
      /\s(?:id|name)\s*=\s*["']?([^\s"'>]+)|\{[^{}#]*#([^\s{}]+)[^{}]*\}|^\/\*\s*#?(\S+?)\s*\*\/$/g
    )) {
      anchors.add((match[1] ?? match[2] ?? match[3]) as string)
    }
  })

  return anchors
}
