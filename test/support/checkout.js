import {cpSync, existsSync} from 'node:fs'
import {join} from 'node:path'
import {root, run} from './command.js'

/** Copy the project's files as they are now, committed or not. What git ignores is left out. */
export function copyCheckout(target) {
  const files = run(root, 'git', 'ls-files', '-zco', '--exclude-standard').split('\0')

  for (const file of files) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(target, file))
  }
}
