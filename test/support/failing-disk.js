// Loaded before the command, with `--import`. It fails the file operation whose number is in FAIL_AT,
// in the way that FAIL_WITH names, and says so on file descriptor 3. Nothing else is changed.
import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'

const {FAIL_AT, FAIL_WITH} = process.env
const real = {...fs}
const operations = 'access chmod copyFile fsync mkdir open readFile rename rm writeFile'.split(' ')
let count = 0
let isInside = false

for (const name of operations.map((operation) => `${operation}Sync`)) {
  fs[name] = (path, ...rest) => {
    // Node's functions call each other, and our own files are not the user's.
    if (isInside || path instanceof URL) return real[name](path, ...rest)

    isInside = true

    try {
      // A disk that is full stays full for further writing.
      const staysFull = FAIL_WITH === 'ENOSPC' && count >= FAIL_AT && name === 'writeFileSync'
      return ++count === Number(FAIL_AT) || staysFull
        ? fail(name, path, rest)
        : real[name](path, ...rest)
    } finally {
      isInside = false
    }
  }
}

syncBuiltinESMExports()

function fail(name, path, [content, options]) {
  real.writeSync(3, name)

  // Writing gets half way.
  if (FAIL_WITH !== 'EACCES') {
    const half = (bytes) => bytes.subarray(0, bytes.length >> 1)
    if (name === 'writeFileSync') real.writeFileSync(path, half(Buffer.from(content)), options)
    if (name === 'copyFileSync') real.writeFileSync(content, half(real.readFileSync(path)))
  }

  if (FAIL_WITH === 'SIGKILL') process.kill(process.pid, 'SIGKILL')
  throw Object.assign(new Error(FAIL_WITH), {code: FAIL_WITH})
}
