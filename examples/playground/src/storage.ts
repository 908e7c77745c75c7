// The browser keeps the draft, and apart from it the changes to each shared text.
import type {Shared} from './messages.js'
import {allSwitches} from './options.js'

/** @param fragment That of a shared link. With none, this is the key of the draft. */
export function keyOf(fragment = ''): string {
  return `kaku-playground${fragment}`
}

export function load(key: string): Shared | undefined {
  try {
    const {source, dialect, switches}: Shared = JSON.parse(localStorage.getItem(key) ?? '')

    return {
      source: source.toString(),
      dialect: dialect === 'mixed' ? dialect : 'kaku',
      switches: allSwitches.filter((name) => switches.includes(name))
    }
  } catch {
    return undefined
  }
}

/** Keep a text, or with none forget it. Gives whether the browser has allowed that. */
export function store(key: string, shared: Shared | undefined): boolean {
  try {
    if (shared) localStorage.setItem(key, JSON.stringify(shared))
    else localStorage.removeItem(key)
    return true
  } catch {
    return false
  }
}
