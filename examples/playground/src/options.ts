import {type Options as KakuOptions, readyTagNames} from 'kaku-language'
import type {Options} from 'kaku-markup'
import type {Shared, Switch} from './messages.js'

type Choice = Omit<Shared, 'source'>

export const allSwitches: Array<Switch> = ['gfm', 'extras', 'tags', 'indent', 'html', 'classes']

export const dialectHelp: Record<Shared['dialect'], string> = {
  kaku: 'Kaku is for whole .kaku files: *text* is bold, and every tag counts.',
  mixed:
    'Mixed is for Markdown sites: "(Image: NASA)" stays prose. Markdown keeps its meaning, except that + lists are numbered and ~text~ is struck out.'
}

/** The options that the language takes. */
export function suiteOptionsOf({dialect, switches}: Choice): KakuOptions {
  return {
    dialect,
    ...(switches.includes('extras') && {extras: true}),
    ...(switches.includes('indent') && {indent: true}),
    ...(switches.includes('classes') && {classes: true}),
    ...(switches.includes('tags') && {enable: [...readyTagNames]})
  }
}

export function renderOptionsOf(choice: Choice): Options {
  return {
    ...suiteOptionsOf(choice),
    ...(choice.switches.includes('gfm') && {gfm: true}),
    ...(choice.switches.includes('html') && {allowDangerousHtml: true})
  }
}

/** The call that makes the HTML, as code. */
export function setUpLineOf(choice: Choice): string {
  const fields = Object.entries(renderOptionsOf(choice)).map(
    ([name, value]) =>
      `${name}: ${JSON.stringify(value).replaceAll('"', "'").replaceAll(',', ', ')}`
  )

  return `render(source, {${fields.join(', ')}})`
}
