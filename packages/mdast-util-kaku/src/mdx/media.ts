// For hosts whose bundler emits the media of a page.
import type {Nodes} from 'mdast'
import type {KakuAddress} from '../tree/addresses.js'
import {type Code, codeValue, toJsx} from './jsx.js'
import {parseCode} from './parse.js'

type About = {place: Nodes['position']; ruleId: string; source: string}

/** Gives a function that puts a warning about a URL on a vfile. */
export function warnIn(file: {message(reason: string, about: About): unknown}) {
  return (ruleId: string, reason: string, {node}: KakuAddress): unknown =>
    file.message(reason, {place: node.position, ruleId, source: 'kaku'})
}

/** Make JSX of the elements of these media, in place. `sourceOf` gives the code for each one's URL. */
export function mediaToJsx<Medium extends KakuAddress & {fragment: string}>(
  media: Array<Medium>,
  sourceOf: (medium: Medium) => string,
  attributeNames?: 'html' | 'react'
): void {
  const codeByNode = new Map<Nodes, Record<string, Code>>()

  for (const medium of media) {
    const {node, attribute = '', fragment} = medium
    const code = codeValue(`${sourceOf(medium)} + ${JSON.stringify(fragment)}`, {}, parseCode)

    codeByNode.set(node, {...codeByNode.get(node), [attribute]: code})
  }

  for (const [node, code] of codeByNode) toJsx(node, code, attributeNames)
}
