import {parse, postprocess, preprocess} from 'micromark'
import {kaku, type Options} from 'micromark-extension-kaku'
import type {Highlight} from './messages.js'

const bold = 'font-weight: 700'
const key = 'color: var(--key)'
const marker = 'color: var(--quiet)'
const string = 'color: var(--string)'
const tag = 'color: var(--accent); font-weight: 600'
const url = 'color: var(--address)'

const styles: Readonly<Record<string, string>> = {
  atxHeading: bold,
  atxHeadingSequence: marker,
  blockQuoteMarker: marker,
  characterEscape: key,
  characterReference: key,
  codeFenced: string,
  codeIndented: string,
  codeText: string,
  emphasis: 'font-style: italic',
  emphasisSequence: marker,
  kakuAddress: url,
  kakuDefinitionTerm: bold,
  kakuFlag: key,
  kakuKey: key,
  kakuMarker: tag,
  kakuName: tag,
  kakuOpener: tag,
  kakuString: string,
  listItemPrefix: tag,
  resourceDestination: url,
  setextHeading: bold,
  strikethrough: 'text-decoration: line-through',
  strikethroughSequence: marker,
  strong: bold,
  strongSequence: marker,
  thematicBreak: marker
}

/** Style the source by the tokens that the parser makes of it. */
export function highlight(source: string, options: Options): Array<Highlight> {
  const chunks = preprocess()(source, undefined, true)
  const events = postprocess(
    parse({extensions: [kaku(options)]})
      .document()
      .write(chunks)
  )

  return events.flatMap(([kind, {type, start, end}]) => {
    const isStrong =
      type === 'emphasis' && options.dialect === 'kaku' && source[start.offset] === '*'
    const style = isStrong ? bold : styles[type]
    return kind === 'enter' && style && start.offset < end.offset
      ? {from: start.offset, to: end.offset, style}
      : []
  })
}
