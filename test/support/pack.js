import {readdirSync} from 'node:fs'
import {root, run} from './command.js'

/** Pack the packages into a folder, and give the paths of the tarballs, by default not those for editors. */
export function pack(folder, skipped = /language-server|prettier|vscode/) {
  run(
    root,
    'npx',
    '--yes',
    'pnpm@10.34.9',
    '--filter',
    './packages/*',
    'pack',
    '--pack-destination',
    folder.path('packed')
  )
  return readdirSync(folder.path('packed'))
    .filter((name) => !skipped?.test(name))
    .map((name) => folder.path(`packed/${name}`))
}
