// A list of addresses:
//
//   list      ::= address { separator address }
//   separator ::= ',' space | ',' after a file's extension
//
// So `a.vtt,b.vtt` is two addresses, and `/w_80,h_60/a.mp4` is one. Angle brackets keep any comma.
import type {Settings} from '../types.js'
import {unbracket} from './brackets.js'
import {decode} from './decode.js'

const separator = String.raw`,(?:(?!\S)|(?<=(?:\.[a-z][a-z\d]{1,4}|>),))`
const separators = new RegExp(separator, 'gi')
const address = new RegExp(String.raw`(?![\s,])(?:<[^<>]*>|\\.|(?!${separator}).)+`, 'gis')

/** Each address of a list as it is typed, and the index where it starts. */
export function findAddresses(typed: string): Array<{text: string; start: number}> {
  return Array.from(typed.matchAll(address), ({0: text, index}) => ({
    text: text.trimEnd(),
    start: index
  }))
}

/** A typed list with each of its addresses replaced. */
export function mapAddresses(typed: string, replace: (address: string) => string): string {
  return typed.replace(address, replace)
}

/** The value of a typed list, in the form of `joinAddresses`. */
export function readAddresses(typed: string, settings: Settings): string {
  return joinAddresses(
    findAddresses(typed).map(({text}) => decode(unbracket(text) ?? text, settings))
  )
}

/** A list as nodes hold it: one string, with `, ` between its addresses. A comma that would part one is encoded. */
export function joinAddresses(addresses: Array<string>): string {
  return addresses.map((one) => one.replace(separators, '%2C')).join(', ')
}
