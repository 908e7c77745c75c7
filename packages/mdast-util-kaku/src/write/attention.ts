import type {Delete, Emphasis, Nodes, Parents, Strong} from 'mdast'
import type {ConstructName, Handle, Info, State} from 'mdast-util-to-markdown'
import {classifyCharacter} from 'micromark-util-classify-character'

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    strikethrough: 'strikethrough'
  }
}

interface Attention {
  construct: ConstructName
  markers: Array<string>
  sizes: Array<number>
}

/** @param isInText Whether `encodeNeighbours` will see what the handle writes. */
type Create = (isInText: (state: State) => boolean) => Handle

// Noncharacters, which are for a program's own use.
const encodeBefore = '\ufdd0'
const encodeAfter = '\ufdd1'
const markedNeighbour = /\ufdd1?([^\ufdd0\ufdd1*_~])?\ufdd0|\ufdd1([^*_~])?/gu

/** `_emphasis_`: an asterisk would make it strong. */
export const emphasis: Create = attention<Emphasis>(() => ({
  construct: 'emphasis',
  markers: ['_'],
  sizes: [1]
}))

/** `*strong*`, and `__strong__` inside that, since three asterisks would add emphasis. */
export const strong: Create = attention<Strong>((_, {stack}) =>
  stack.filter((name) => name === 'strong').length % 2
    ? {construct: 'strong', markers: ['_'], sizes: [2]}
    : {construct: 'strong', markers: ['*'], sizes: [1, 2]}
)

/** A single tilde where one was typed, unless a digit beside it could make it a range. */
export const strikethrough: Create = attention<Delete>((node) => {
  const [first, last] = [node.children[0], node.children.at(-1)]
  const nearDigit =
    (first?.type === 'text' && /^\d/.test(first.value)) ||
    (last?.type === 'text' && /\d$/.test(last.value))

  return {
    construct: 'strikethrough',
    markers: ['~'],
    sizes: node.data?.kaku && !nearDigit ? [1, 2] : [2, 1]
  }
})

function attention<Node extends Nodes & Parents>(
  choose: (node: Node, state: State) => Attention
): Create {
  return (isInText) =>
    Object.assign(
      (node: Node, _: Parents | undefined, state: State, info: Info) =>
        handle(node, state, info, isInText(state)),
      {attention: choose, peek}
    )

  function sequence(node: Node, state: State): string {
    const {markers, sizes} = choose(node, state)
    return (markers[0] as string).repeat(sizes[0] as number)
  }

  function peek(node: Node, _: Parents | undefined, state: State): string {
    return sequence(node, state).charAt(0)
  }

  // Inside a parent, mdast-util-to-markdown uses `attention` from version 2.2, and does not call this.
  function handle(node: Node, state: State, info: Info, isInText: boolean): string {
    const marker = sequence(node, state)
    const exit = state.enter(choose(node, state).construct)
    const text = state
      .containerPhrasing(node as Emphasis, {...info, before: marker, after: marker})
      .replace(/^\s|\s$/g, toReference)
    const needs = (outside: string, inside: string): boolean =>
      isWord(outside) && (marker[0] === '_' || !isWord(inside))

    const before = needs(info.before.slice(-1), text.charAt(0))
    const after = needs(info.after.charAt(0), text.slice(-1))

    exit()
    // With no root above it, only the host can do that, from its version 2.1.1.
    if (!isInText) Object.assign(state, {attentionEncodeSurroundingInfo: {before, after}})
    return (
      (isInText && before ? encodeBefore : '') +
      marker +
      text +
      marker +
      (isInText && after ? encodeAfter : '')
    )
  }
}

/** Write the letters that would keep emphasis from opening or closing as references. */
export function encodeNeighbours(text: string): string {
  return text.replace(markedNeighbour, (_, before?: string, after?: string) =>
    toReference(before ?? after ?? '')
  )
}

function isWord(character: string): boolean {
  return !!character && !classifyCharacter(character.charCodeAt(0))
}

function toReference(character: string): string {
  return character && `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`
}
