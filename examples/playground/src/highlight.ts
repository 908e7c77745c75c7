import {parse, postprocess, preprocess} from 'micromark'
import {kaku, type Options} from 'micromark-extension-kaku'
import type {Highlight} from './messages.js'

const styles: Readonly<Record<string, string>> = {
  atxHeading: 'heading',
  atxHeadingSequence: 'marker',
  blockQuoteMarker: 'marker',
  characterEscape: 'key',
  characterReference: 'key',
  codeFenced: 'code',
  codeIndented: 'code',
  codeText: 'code',
  emphasis: 'emphasis',
  emphasisSequence: 'marker',
  kakuAddress: 'address',
  kakuDefinitionTerm: 'strong',
  kakuFlag: 'key',
  kakuKey: 'key',
  kakuMarker: 'tag',
  kakuName: 'tag',
  kakuOpener: 'tag',
  kakuString: 'string',
  listItemPrefix: 'tag',
  resourceDestination: 'address',
  setextHeading: 'heading',
  strikethrough: 'strike',
  strikethroughSequence: 'marker',
  strong: 'strong',
  strongSequence: 'marker',
  thematicBreak: 'marker'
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
    const style = isStrong ? 'strong' : styles[type]
    return kind === 'enter' && style && start.offset < end.offset
      ? {from: start.offset, to: end.offset, style}
      : []
  })
}
