import {expectLabels} from './labels.js'
import {bareSettingsOf} from './settings.js'
import {checkedTag} from './tags/check.js'
import {addDescriptions} from './tags/descriptions.js'
import * as readyTags from './tags/ready/all.js'
import type {Options, Settings} from './types.js'
import {expectFields, expectOneOf} from './validate.js'
import {ruleIds} from './warnings/rules.js'

const constructs = ['orderedList', 'definitionList', 'aside', 'strikethrough', 'strong', 'taskList']

const readyEntries = Object.entries(readyTags)
/** @internal */
export const readyTagNames: Array<string> = Object.keys(readyTags)

const optionTypes: Readonly<Record<keyof Options, string>> = {
  dialect: 'string',
  disable: 'array',
  labels: 'object or function',
  tags: 'object',
  enable: 'array',
  extras: 'boolean',
  indent: 'boolean',
  classes: 'boolean',
  allowDangerousProtocol: 'boolean',
  warnings: 'string',
  ignoreWarnings: 'array',
  tools: 'object'
}

/** The names of the suite's options. @internal */
export const optionNames = Object.keys(optionTypes) as ReadonlyArray<keyof Options>

/** `resolveSettings`, for an adapter that sets its host's own `decodeName`. */
export function checkedSettings(
  options: Options | null | undefined,
  ownTypes?: Readonly<Record<string, string>>
): Settings {
  const given = options ?? {}

  expectFields('option', given, {...optionTypes, ...ownTypes})
  expectOneOf('dialect', given.dialect ?? 'mixed', ['mixed', 'kaku'])
  expectOneOf('value of `warnings`', given.warnings ?? 'log', ['log', 'error'])
  if (typeof given.labels !== 'function') expectLabels(given.labels ?? {})

  for (const name of given.enable ?? []) expectOneOf('name in `enable`', name, readyTagNames)

  const settings = bareSettingsOf(given, checkedTag, enabledTags(given))

  addDescriptions(settings)

  for (const {name, parent} of settings.tags.values())
    if (parent) expectOneOf(`\`parent\` of \`${name}\`,`, parent, [...settings.tags.keys()])

  for (const name of given.disable ?? []) {
    expectOneOf('name in `disable`', name, [...settings.tags.keys(), ...constructs])
  }

  for (const ruleId of given.ignoreWarnings ?? []) {
    const keys = [...settings.tags.values()].flatMap((tag) => [...tag.keys])
    const ofKeys = keys.flatMap(([key, {required}]) => (required ? `missing-${key}` : []))
    expectOneOf('rule in `ignoreWarnings`', ruleId, [...new Set([...ofKeys, ...ruleIds])].sort())
  }

  return Object.assign(settings, {warnings: given.warnings, ignoreWarnings: given.ignoreWarnings})
}

/** The table of tags for options that have been checked before, and may hold those of another package. @internal */
export function settingsWithEnabled(options: Options | null | undefined): Settings {
  return bareSettingsOf(options, undefined, enabledTags(options ?? {}))
}

/** The ready-made tags that are on. A site's whole tag of such a name stands alone, and a part of one is laid over ours. */
function enabledTags({enable, tags}: Options): Options['tags'] {
  return Object.fromEntries(
    readyEntries.filter(
      ([name]) =>
        enable?.includes(name) &&
        !(tags?.[name]?.value && (tags[name].element ?? tags[name].component))
    )
  )
}
