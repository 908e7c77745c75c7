import type {Options} from 'kaku-language'
import * as readyTags from 'kaku-language/tags'
import type {Shared, Switch} from './messages.js'

export const allSwitches: Array<Switch> = ['gfm', 'extras', 'tags', 'html']

export const dialectHelp: Record<Shared['dialect'], string> = {
  kaku: 'Kaku is for whole .kaku files: *text* is bold, and every tag counts.',
  mixed: 'Mixed is for Markdown sites: Markdown keeps its meaning, and "(Image: NASA)" stays prose.'
}

/** The options of the plugin, less those that have their default. */
export function suiteOptionsOf({dialect, switches}: Omit<Shared, 'source'>): Options {
  return {
    ...(dialect === 'kaku' && {dialect}),
    ...(switches.includes('extras') && {extras: true}),
    ...(switches.includes('tags') && {enable: Object.keys(readyTags)})
  }
}

/** The code that sets remark up in the same way. */
export function setUpLineOf(shared: Shared): string {
  const fields = Object.entries(suiteOptionsOf(shared)).map(
    ([name, value]) =>
      `${name}: ${JSON.stringify(value).replaceAll('"', "'").replaceAll(',', ', ')}`
  )

  return [
    shared.switches.includes('gfm') ? '.use(remarkGfm)' : '',
    `.use(remarkKaku${fields.length > 0 ? `, {${fields.join(', ')}}` : ''})`,
    shared.switches.includes('html') ? '.use(remarkRehype, {allowDangerousHtml: true})' : ''
  ].join('')
}
