import {expectLabels} from './labels.js'
import {settingsOf} from './settings.js'
import {checkedTag} from './tags/check.js'
import type {Options, Settings} from './types.js'
import {expectFields, expectOneOf} from './validate.js'

const constructs = ['orderedList', 'definitionList', 'aside', 'strikethrough', 'strong', 'taskList']

const optionTypes: Readonly<Record<keyof Options, string>> = {
  dialect: 'string',
  disable: 'array',
  labels: 'object or function',
  tags: 'object',
  extras: 'boolean',
  classes: 'boolean',
  allowDangerousProtocol: 'boolean'
}

/**
 * Check options and fill in defaults.
 *
 * @param ownTypes An adapter's further options, each with its type, such as `'boolean or string'`.
 * @returns The settings that every other function takes.
 * @throws A `TypeError` that names an unknown or mistyped option, or a wrong declaration of a tag.
 */
export function resolveSettings(
  options: Options | null | undefined,
  ownTypes?: Readonly<Record<string, string>>
): Settings {
  const given = options ?? {}

  expectFields('option', given, {...optionTypes, ...ownTypes})
  expectOneOf('dialect', given.dialect ?? 'mixed', ['mixed', 'kaku'])
  if (typeof given.labels !== 'function') expectLabels(given.labels ?? {})

  const settings = settingsOf(given, checkedTag)

  for (const name of given.disable ?? []) {
    expectOneOf('name in `disable`', name, [...settings.tags.keys(), ...constructs])
  }

  return settings
}
