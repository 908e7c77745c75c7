// The browser keeps the draft, apart from it the changes to each shared text, and a list of earlier versions.
import type {Shared} from './messages.js'
import {allSwitches} from './options.js'

/** @param fragment That of a shared link. With none, this is the key of the draft. */
export function keyOf(fragment = ''): string {
  return `kaku-playground${fragment}`
}

export function load(key: string): Shared | undefined {
  return read(key, toShared)
}

export function loadList(key: string): Array<Shared> | undefined {
  return read(key, (list: Array<Shared>) => list.map(toShared))
}

/** Keep a value, or with none forget it. Gives whether the browser has allowed that. */
export function store(key: string, value: Array<Shared> | Shared | undefined): boolean {
  try {
    if (value) localStorage.setItem(key, JSON.stringify(value))
    else localStorage.removeItem(key)
    return true
  } catch {
    return false
  }
}

export function isSame(left: Shared, right: Shared): boolean {
  return JSON.stringify(toShared(left)) === JSON.stringify(toShared(right))
}

function read<Value>(key: string, check: (stored: Value) => Value): Value | undefined {
  try {
    return check(JSON.parse(localStorage.getItem(key) ?? ''))
  } catch {
    return undefined
  }
}

/** Throws if this is no stored text. */
function toShared({source, dialect, switches}: Shared): Shared {
  return {
    source: source.toString(),
    dialect: dialect === 'mixed' ? dialect : 'kaku',
    switches: allSwitches.filter((name) => switches.includes(name))
  }
}
