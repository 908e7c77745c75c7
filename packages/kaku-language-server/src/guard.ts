// A custom tag's `element` is the user's code. If it throws, only that tag should suffer.
import {type Element, h, type TagDeclaration} from 'kaku-language'
import type {Options} from 'kaku-markup'
import {reasonOf} from 'kaku-markup/disk'
import type {Nodes} from 'mdast'

/** The options, with each `element` that fails giving a plain element that holds the reason. */
export function guardTags(options: Options): Options {
  if (!options.tags) return options

  const tags = Object.entries(options.tags).map(([name, tag]) => [name, guardTag(name, tag)])
  return {...options, tags: Object.fromEntries(tags)}
}

/** Why the `element` of a node's tag failed, if it did. */
export function failureOf({data}: Nodes): string | undefined {
  return (data as {hProperties?: {dataKakuFailure?: string}} | undefined)?.hProperties
    ?.dataKakuFailure
}

function guardTag(name: string, tag: TagDeclaration): TagDeclaration {
  const {element, block} = tag
  if (typeof element !== 'function') return tag

  return {
    ...tag,
    element(value, keys, context): Element {
      try {
        const made = element(value, keys, context)
        if (!made?.tagName) throw new Error('it must return an element made with `h`')
        return made
      } catch (error) {
        const reason = `The \`element\` of \`${name}\` failed: ${reasonOf(error)}`
        return h(block ? 'div' : 'span', {dataKakuFailure: reason, title: reason}, value)
      }
    }
  }
}
