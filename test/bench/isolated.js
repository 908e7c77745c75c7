import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

const child = fileURLToPath(new URL('child.js', import.meta.url))

/** In a process of its own: the best of `rounds` in milliseconds, and the first's peak memory in kB. */
export function measureIsolated(name, source, rounds = 1, flags = []) {
  return JSON.parse(
    execFileSync(process.execPath, [...flags, child, name, rounds], {input: source})
  )
}

export function median(values) {
  return values.toSorted((left, right) => left - right)[values.length >> 1]
}
