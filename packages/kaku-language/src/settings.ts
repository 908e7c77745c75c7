import {builtInTags} from './tags/built-in.js'
import {declareTag} from './tags/declare.js'
import type {Labels, Options, Settings, Tag} from './types.js'
import {expectFields, expectOneOf} from './validate.js'

const constructNames = [
  'orderedList',
  'definitionList',
  'aside',
  'strikethrough',
  'strong',
  'taskList'
]

const defaultLabels: Labels = {
  aside: 'Side note',
  details: 'Details',
  taskOpen: 'Open task',
  taskOngoing: 'Ongoing task',
  taskPaused: 'Paused task',
  taskCompleted: 'Completed task'
}

const optionTypes: Readonly<Record<keyof Options, string>> = {
  dialect: 'string',
  disable: 'array',
  labels: 'object',
  tags: 'object',
  allowDangerousProtocol: 'boolean'
}

/**
 * Check options and fill in defaults.
 *
 * @param ownTypes An adapter's further options, each with its type, such as `'boolean or string'`.
 */
export function resolveSettings(
  options: Options | null | undefined,
  ownTypes?: Readonly<Record<string, string>>
): Settings {
  const given = options ?? {}
  expectFields('option', given, {...optionTypes, ...ownTypes})

  const dialect = given.dialect ?? 'mixed'
  expectOneOf('dialect', dialect, ['mixed', 'kaku'])

  const labels = {...defaultLabels}
  const labelNames = Object.keys(labels) as Array<keyof Labels>
  expectFields(
    'label',
    given.labels ?? {},
    Object.fromEntries(labelNames.map((name) => [name, 'string']))
  )
  for (const name of labelNames) labels[name] = given.labels?.[name] ?? labels[name]

  const tags = new Map<string, Tag>()
  for (const [name, declaration] of [builtInTags, given.tags ?? {}].flatMap(Object.entries)) {
    tags.set(name, declareTag(name, declaration, tags.get(name)))
  }

  const disabled = new Set(given.disable)
  for (const name of disabled) {
    expectOneOf('name in `disable`', name, [...tags.keys(), ...constructNames])
  }

  if (dialect === 'mixed') disabled.add('strong').add('taskList')

  return {dialect, disabled, labels, tags, allowDangerousProtocol: !!given.allowDangerousProtocol}
}
