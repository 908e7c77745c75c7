import type {CompletionContext, CompletionResult} from '@codemirror/autocomplete'
import {outline, type Settings, tagAround} from 'kaku-language'
import {element, withCode} from './dom.js'

/** The names of tags after a `(`, and in a tag the keys that it lacks. Unfiltered, `alt` stays before `align`. */
export function complete(context: CompletionContext, settings: Settings): CompletionResult | null {
  const {state, pos, explicit} = context
  const line = state.doc.lineAt(pos)
  const before = line.text.slice(0, pos - line.from)
  const [, lead = '', word = ''] = /(^|[\s(])([a-z]*)$/.exec(before) ?? []
  const from = pos - word.length

  // In prose, a list that opens by itself waits for two letters.
  if (!explicit && word.length < 2 && before !== `(${word}`) return null

  if (lead === '(') {
    const options = [...settings.tags.values()]
      .filter(({name}) => name.startsWith(word))
      .map(({name, description}) => ({label: name, apply: `${name}: `, info: helpOf(description)}))

    return {from, options, filter: false}
  }

  const inTag = lead ? tagAround(outline(line.text, settings), before.length) : undefined
  const options = [...(inTag?.tag.keys ?? [])]
    .filter(
      ([key, {kind}]) =>
        key.startsWith(word) && !inTag?.given.has(key) && !(kind === 'flag' && inTag?.key)
    )
    .map(([key, {kind, description}]) => ({
      label: key,
      apply: kind === 'flag' ? key : `${key}: `,
      info: helpOf(description)
    }))

  return {from, options, filter: false}
}

function helpOf(description: string | undefined): () => Node | null {
  return () => (description ? element('span', ...withCode(description)) : null)
}
