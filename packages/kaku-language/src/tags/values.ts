import {tagAddress} from '../element/address.js'
import type {Settings, TagUse} from '../types.js'
import {declarationOf, isAccepted} from './kinds.js'

export type PlainValue = Array<string> | boolean | number | string

/**
 * A plain value as `element` and components get it: a URL made safe, a number as a number, and the
 * default in the place of one that is missing or refused.
 *
 * @param key With none, the first value.
 */
export function plainValueOf(
  use: TagUse,
  key: string | undefined,
  settings: Settings
): PlainValue | undefined {
  const declaration = declarationOf(use.tag, key)
  const {kind, default: fallback} = declaration
  const typed = key ? use.attributes[key] : use.value
  if (kind === 'markup' || (typed ?? fallback) === undefined) return undefined

  const isCode = use.expressions?.includes(key)
  const isMissing =
    !isCode && (!isAccepted(declaration, `${typed}`) || (!typed && (fallback ?? '') !== ''))
  const given = isMissing ? fallback : typed

  if (given === undefined) return undefined
  if (kind === 'addresses') return addressesOf(`${given}`).map((url) => tagAddress(url, settings))
  if (kind === 'address') return tagAddress(`${given}`, settings)
  if (isCode) return given
  if (kind === 'boolean') return `${given}` === 'true'
  return kind === 'number' ? Number(given) : given
}

/** The URLs of a list, which nodes hold as one string with `, ` between them. */
export function addressesOf(value: string): Array<string> {
  return value.split(', ').filter(Boolean)
}
