import {addClasses} from './element/classes.js'
import {builtInTags, extraKeys} from './tags/built-in.js'
import {declareTag} from './tags/declare.js'
import type {Labels, Options, Settings, Tag} from './types.js'

export const defaultLabels: Labels = {
  aside: 'Side note',
  details: 'Details',
  taskOpen: 'Open task',
  taskOngoing: 'Ongoing task',
  taskPaused: 'Paused task',
  taskCompleted: 'Completed task'
}

/**
 * Fill in the defaults of options, without the checks of `resolveSettings`.
 *
 * @param declare Turns each declaration into a row of the table of tags.
 */
export function settingsOf(
  options: Options | null | undefined,
  declare: typeof declareTag = declareTag
): Settings {
  const given = options ?? {}
  const dialect = given.dialect ?? 'mixed'
  const disabled = new Set(given.disable)
  const labels = {...defaultLabels}
  const tags = new Map<string, Tag>()

  for (const name of Object.keys(labels) as Array<keyof Labels>)
    labels[name] = given.labels?.[name] ?? labels[name]

  // A later declaration is laid over an earlier one of its name.
  const layers = [builtInTags, given.extras ? extraKeys : {}, given.tags ?? {}]

  for (const [name, declaration] of layers.flatMap(Object.entries))
    tags.set(name, declare(name, declaration, tags.get(name)))

  for (const tag of given.classes ? tags.values() : []) {
    const {name, element} = tag
    // An element that the user has made is theirs to style. A quote is a `figure` with its own class.
    if (!given.tags?.[name]?.element)
      tag.element = (...use) => addClasses(element(...use), name === 'quote' ? [name] : undefined)
  }

  if (dialect === 'mixed') disabled.add('strong').add('taskList')

  return {
    dialect,
    disabled,
    labels,
    tags,
    allowDangerousProtocol: !!given.allowDangerousProtocol,
    classes: !!given.classes
  }
}
