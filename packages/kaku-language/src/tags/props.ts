import type {Settings, TagUse} from '../types.js'
import {type PlainValue, plainValueOf} from './values.js'

/**
 * The props of a tag's component: its plain values, with defaults filled in and addresses made safe.
 *
 * @returns Each with its key, which is `undefined` for the first value. Unless `prop` names it, that one is `value`.
 */
export function propsOf(
  use: TagUse,
  settings: Settings
): Array<{key: string | undefined; name: string; value: PlainValue}> {
  return [[undefined, use.tag.value] as const, ...use.tag.keys].flatMap(([key, {prop}]) => {
    const value = plainValueOf(use, key, settings)
    return value === undefined ? [] : {key, name: prop ?? key ?? 'value', value}
  })
}
