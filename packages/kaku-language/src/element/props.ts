import {addressesOf} from '../scan/addresses.js'
import {chosenValue} from '../tags/declare.js'
import type {Settings, TagUse} from '../types.js'
import {tagAddress} from './address.js'

/**
 * The props of a tag's component: its plain values, with defaults filled in and addresses made safe.
 *
 * @returns Each with its key, which is `undefined` for the first value. That one is the prop `value`.
 */
export function propsOf(
  {tag, value, attributes}: TagUse,
  settings: Settings
): Array<{key: string | undefined; name: string; value: Array<string> | string | true}> {
  const safe = (address: string): string => tagAddress(address, settings)

  return [[undefined, tag.value] as const, ...tag.keys].flatMap(([key, declaration]) => {
    const {kind} = declaration
    const given = chosenValue(declaration, key ? attributes[key] : value)
    if (kind === 'markup' || given === undefined) return []

    const list = kind === 'addresses' && addressesOf(`${given}`).map(safe)
    return {
      key,
      name: key ?? 'value',
      value: list || (kind === 'address' ? safe(`${given}`) : given)
    }
  })
}
