import type {Options} from 'kaku-language'
import type {Content, Switch} from './messages.js'

export const allSwitches: Array<Switch> = ['html', 'classes']

export const dialectHelp: Record<Content['dialect'], string> = {
  kaku: 'Kaku is for whole .kaku files: *text* is bold, and tasks and {asides} count.',
  mixed:
    'Mixed is for Markdown sites: "(Image: NASA)" stays prose. Markdown keeps its meaning, except that + lists are numbered and ~text~ is struck out.'
}

export function optionsOf({dialect, switches}: Content): Options {
  return {dialect, ...(switches.includes('classes') && {classes: true})}
}
