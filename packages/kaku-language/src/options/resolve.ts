import * as readyTags from '../tags/ready/all.js'
import type {Options, Settings} from '../types.js'
import {ruleIds} from '../warnings/rules.js'
import {checkedTag} from './check-tags.js'
import {addDescriptions} from './descriptions.js'
import {expectLabels} from './labels.js'
import {bareSettingsOf} from './settings.js'
import {expectFields, expectOneOf} from './validate.js'

const constructs = ['orderedList', 'definitionList', 'aside', 'strikethrough', 'strong', 'taskList']

const readyTagNames: Array<string> = Object.keys(readyTags)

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

/** Options that only some of our packages use. The others ignore them, so that one config serves all. */
const optionsOfOthers: Readonly<Record<string, string>> = {
  allowDangerousHtml: 'boolean',
  callouts: 'object',
  checkMdx: 'boolean',
  components: 'object',
  gfm: 'boolean',
  headingIds: 'boolean or string',
  ignoreLinks: 'array or string',
  importMedia: 'boolean',
  lazyImages: 'boolean',
  permalinks: 'boolean',
  rehypePlugins: 'array',
  remarkPlugins: 'array',
  responsiveImages: 'object',
  styles: 'boolean'
}

/** The names of the suite's options. */
export const optionNames = Object.keys(optionTypes) as ReadonlyArray<keyof Options>

/** `resolveSettings`, for an adapter that sets its host's own `decodeName`. */
export function checkedSettings(
  options: Options | null | undefined,
  ownTypes?: Readonly<Record<string, string>>
): Settings {
  const given = options ?? {}

  expectFields('option', given, {...optionTypes, ...optionsOfOthers, ...ownTypes})
  expectOneOf('dialect', given.dialect ?? 'mixed', ['mixed', 'kaku'])
  expectOneOf('value of `warnings`', given.warnings ?? 'log', ['log', 'error'])
  if (typeof given.labels !== 'function') expectLabels(given.labels ?? {})

  for (const name of given.enable ?? []) expectOneOf('name in `enable`', name, readyTagNames)

  const settings = bareSettingsOf(given, checkedTag)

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
