// Emphasis, strong and strikethrough, which CommonMark's parsers call attention.
import type {Delete, Parents} from 'mdast'
import type {ConstructName, Handle, Info, State} from 'mdast-util-to-markdown'
import {classifyCharacter} from 'micromark-util-classify-character'

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    strikethrough: 'strikethrough'
  }
}

/** Gives the characters and the lengths of run that can mark a node, the preferred ones first. */
type ChooseMarkers = (
  node: Parents,
  state: State
) => {construct: ConstructName; markers: Array<string>; sizes: Array<number>}

// `_a_b` is no emphasis, so the `b` must be written as `&#x62;`. A handler puts one of these beside its marker, for `encodeNeighbours` to do that.
// They are noncharacters, which Unicode keeps for a program's own use.
const encodeBefore = '\ufdd0'
const encodeAfter = '\ufdd1'
const markedNeighbour = /\ufdd1?([^\ufdd0\ufdd1*_~])?\ufdd0|\ufdd1([^*_~])?/gu

/** `_emphasis_`: an asterisk would make it strong. */
export const emphasis: ChooseMarkers = () => ({construct: 'emphasis', markers: ['_'], sizes: [1]})

/** `*strong*`, and `__strong__` inside that, since three asterisks would add emphasis. */
export const strong: ChooseMarkers = (_, {stack}) =>
  stack.filter((name) => name === 'strong').length % 2
    ? {construct: 'strong', markers: ['_'], sizes: [2]}
    : {construct: 'strong', markers: ['*'], sizes: [1, 2]}

/** A single tilde where one was typed, unless a digit beside it could make a range, as in `2~4`. */
export const strikethrough: ChooseMarkers = ({children, data}) => {
  const [first, last] = [children[0], children.at(-1)]
  const nearDigit =
    (first?.type === 'text' && /^\d/.test(first.value)) ||
    (last?.type === 'text' && /\d$/.test(last.value))
  const sizes = data?.kaku && !nearDigit ? [1, 2] : [2, 1]

  return {construct: 'strikethrough', markers: ['~'], sizes}
}

/**
 * Create the handler of a node. From version 2.2, mdast-util-to-markdown only asks its `attention`
 * for the markers. It calls the handler itself in 2.1, and for a node that has no parent.
 *
 * @param isInText Whether `encodeNeighbours` will see what the handler writes.
 */
export function attention(choose: ChooseMarkers, isInText: (state: State) => boolean): Handle {
  const peek: Handle = (node, _, state) => choose(node, state).markers[0] as string
  return Object.assign(handle, {attention: choose, peek})

  function handle(node: Delete, _: Parents | undefined, state: State, info: Info): string {
    const inText = isInText(state)
    const {construct, markers, sizes} = choose(node, state)
    const marker = (markers[0] as string).repeat(sizes[0] as number)
    const exit = state.enter(construct)
    const text = state
      .containerPhrasing(node, {...info, before: marker, after: marker})
      .replace(/^\s|\s$/g, toReference)
    // A letter outside keeps the marker from working in `_a_b`, and in `*a.*b`.
    const blocks = (outside: string, inside: string): boolean =>
      isWord(outside) && (marker[0] === '_' || !isWord(inside))
    const before = blocks(info.before.slice(-1), text.charAt(0))
    const after = blocks(info.after.charAt(0), text.slice(-1))
    const result = marker + text + marker

    exit()
    if (inText) return (before ? encodeBefore : '') + result + (after ? encodeAfter : '')

    // A node with no root gets no `encodeNeighbours`, so ask the host to encode the letters. It can from version 2.1.1.
    Object.assign(state, {attentionEncodeSurroundingInfo: {before, after}})
    return result
  }
}

/** Write each letter that a handler has marked as a reference: `_a_b` becomes `_a_&#x62;`. */
export function encodeNeighbours(text: string): string {
  return text.replace(markedNeighbour, (_, before?: string, after?: string) =>
    toReference(before ?? after ?? '')
  )
}

function isWord(character: string): boolean {
  return !!character && !classifyCharacter(character.charCodeAt(0))
}

/** `a` as `&#x61;`. An empty string stays empty. */
export function toReference(character: string): string {
  return character && `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`
}
