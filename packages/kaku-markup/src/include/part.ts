// What an include takes of its file: all of it, a section, or a range of lines.
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {definitionsIn, takeDefinitions} from './definitions.js'
import type {Parse, Parsed} from './parse.js'
import {type Lines, selectLines} from './read.js'
import {linesOf, sectionOf} from './section.js'

/** What the tag asks for. With neither, it is the whole file. */
export interface Selection {
  /** The id of a heading. */
  fragment: string | undefined
  lines: Lines | undefined
}

/** The selected lines as they are typed, for `code:`. */
export function selectText(text: string, {fragment, lines}: Selection, parse: Parse): string {
  const range = fragment === undefined ? lines : linesOf(sectionOf(parse(text).root, fragment))
  return range ? selectLines(text, range) : text.replace(/\n$/, '')
}

/** The selected nodes, then the definitions that they need from the rest of the file. The warnings are theirs alone. */
export function selectNodes(text: string, {fragment, lines}: Selection, parse: Parse): Parsed {
  if (fragment !== undefined) {
    const whole = parse(text)
    const root: Root = {type: 'root', children: sectionOf(whole.root, fragment)}
    const range = linesOf(root.children)

    return withDefinitions({root, file: whole.file}, range, whole)
  }

  if (!lines) return parse(text)

  // Lines are read alone, as they may come from inside a block, such as a fence.
  const part = selectLines(text, lines)
  const whole = part.includes('[') && text.includes(']:') && tryToParse(text, parse)

  return whole
    ? withDefinitions(parse(part, lines.first, definitionsIn(whole.root)), lines, whole)
    : parse(part, lines.first)
}

function withDefinitions(part: Parsed, range: Lines, whole: Parsed): Parsed {
  const outside = [...definitionsIn(whole.root)].filter(
    ([, node]) => !isWithin(linesOf([node]).first, range)
  )
  const taken = takeDefinitions(part.root, new Map(outside))
  const warningsIn = ({messages}: VFile, lines: Lines): VFile['messages'] =>
    messages.filter(({line = 0}) => isWithin(line, lines))

  part.file.messages = [
    ...warningsIn(part.file, range),
    ...taken.flatMap((node) => warningsIn(whole.file, linesOf([node])))
  ]
  part.root.children = [...part.root.children, ...taken]
  return part
}

/** Some lines of a file may be readable when the rest is not, as in a script or in broken MDX. */
function tryToParse(text: string, parse: Parse): Parsed | undefined {
  try {
    return parse(text)
  } catch {
    return undefined
  }
}

function isWithin(line: number, {first, last}: Lines): boolean {
  return line >= first && line <= last
}
