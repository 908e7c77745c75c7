// What an include takes of its file: all of it, a section, or a range of lines.
import {mayDefine} from 'kaku-language'
import {VFile} from 'vfile'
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

/**
 * The selected nodes, then the definitions that they need from the rest of the file.
 *
 * @returns A tree of their own, a file with their warnings alone, and the text that they are from.
 */
export function selectNodes(
  text: string,
  {fragment, lines}: Selection,
  parse: Parse
): Parsed & {taken: string} {
  if (fragment !== undefined) {
    const whole = parse(text)
    const children = sectionOf(whole.root, fragment)
    const range = linesOf(children)
    const section = copyOf({root: {type: 'root', children}, file: whole.file})

    return {...withDefinitions(section, range, whole), taken: selectLines(text, range)}
  }

  if (!lines) return {...copyOf(parse(text)), taken: text}

  // Lines are read alone, as they may come from inside a block, such as a fence.
  const taken = selectLines(text, lines)
  const whole = taken.includes('[') && mayDefine(text) && tryToParse(text, parse)
  const part = copyOf(parse(taken, lines.first, whole ? definitionsIn(whole.root) : undefined))

  return {...(whole ? withDefinitions(part, lines, whole) : part), taken}
}

function copyOf({root, file}: Parsed): Parsed {
  const {cwd, path, value, messages} = file
  return {root: structuredClone(root), file: new VFile({cwd, path, value, messages: [...messages]})}
}

function withDefinitions(part: Parsed, range: Lines, whole: Parsed): Parsed {
  const outside = [...definitionsIn(whole.root)].filter(
    ([, node]) => !isWithin(linesOf([node]).first, range)
  )
  const taken = takeDefinitions(part.root, new Map(structuredClone(outside)))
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
