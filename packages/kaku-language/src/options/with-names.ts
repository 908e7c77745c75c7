// Settings that decode `&amp;` and the other names with micromark's table. For a browser, that table
// needs a `document`, so markdown-it's plugin, which must run in a Web Worker too, imports nothing here.
import {decodeNamedCharacterReference as decodeName} from 'decode-named-character-reference'
import type {Options, Settings} from '../types.js'
import {checkedSettings} from './resolve.js'
import {bareSettingsOf} from './settings.js'

/**
 * Check options and fill in defaults.
 *
 * @param ownTypes An adapter's further options, each with its type, such as `'boolean or string'`.
 * @returns The settings that every other function takes.
 * @throws A `TypeError` that names an unknown or mistyped option, or a wrong declaration of a tag.
 */
export function resolveSettings(
  options?: Options | null,
  ownTypes?: Readonly<Record<string, string>>
): Settings {
  return Object.assign(checkedSettings(options, ownTypes), {decodeName})
}

/** Fill in the defaults of options with no checks, for small bundles. */
export function settingsOf(options?: Options | null): Settings {
  return Object.assign(bareSettingsOf(options), {decodeName})
}
