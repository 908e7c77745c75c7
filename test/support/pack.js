import {readdirSync} from 'node:fs'
import {root, run} from './command.js'

/** Pack all packages into a folder, and give the paths of the tarballs. */
export function pack(folder) {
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
  return readdirSync(folder.path('packed')).map((name) => folder.path(`packed/${name}`))
}
