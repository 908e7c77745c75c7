// Most text reads the same as Kaku and as Markdown. It then needs no parse in the other language.
import {mayDifferFromMarkdown, type Settings, sectionsOf} from 'kaku-language'

/** Whether a text surely reads the same in both languages. */
export function readsAlike(text: string, settings: Settings): boolean {
  const sections = sectionsOf(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'))
  return !sections.some(({prose}) => mayDifferFromMarkdown(prose, settings))
}
