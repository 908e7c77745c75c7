import {findShapeLines, readyTagNames, type Settings} from 'kaku-language'
import {visit} from 'unist-util-visit'
import {readTree} from '../document/tree.js'
import type {Options} from '../options.js'
import type {Loss} from './losses.js'

/** The tags that stay as they are, since they are not on: `(note: Hi)` without `enable`, or a site's own without its config. */
export function unreadTags(source: string, options: Options, {tags}: Settings): Array<Loss> {
  const off = readyTagNames.filter((name) => !tags.has(name) && source.includes(`(${name}:`))
  if (off.length === 0 && findShapeLines(source).every(({name}) => !name || tags.has(name)))
    return []

  const {tree, file} = readTree(source, {
    ...options,
    enable: [...(options.enable ?? []), ...off],
    ignoreWarnings: []
  })
  const losses = file.messages.flatMap(({ruleId, place}) =>
    ruleId === 'unknown-tag' && place && 'start' in place
      ? {
          offset: Number(place.start.offset) - 1,
          reason: "This is no tag here, so it stays as it is; give the site's config"
        }
      : []
  )

  visit(tree, (node) => {
    const {name = ''} = node.data?.kaku ?? (node as {name?: string})
    const reason = `\`${name}\` is off, so this stays as it is; if it is a tag, pass \`--enable ${name}\``
    if (off.includes(name) && !node.type.startsWith('mdx'))
      losses.push({offset: Number(node.position?.start.offset), reason})
  })

  return losses
}

/** The tags that are only a component. Markdown runs none, so their HTML is a mere stand-in. */
export function componentTags(source: string, options: Options, {tags}: Settings): Array<Loss> {
  const losses: Array<Loss> = []
  if (![...tags.values()].some(({lacksElement}) => lacksElement)) return losses

  visit(readTree(source, options).tree, (node) => {
    const {lacksElement, component} = tags.get((node as {name?: string}).name ?? '') ?? {}
    const reason = `Markdown cannot run the component \`${component}\`; give this page the extension \`.mdx\` and convert it again${options.dialect === 'kaku' ? ', with `--dialect kaku`' : ''}`
    if (lacksElement)
      losses.push({offset: Number(node.position?.start.offset), reason, ruleId: 'needs-component'})
  })

  return losses
}
