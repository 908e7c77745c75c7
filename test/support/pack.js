import {readdirSync} from 'node:fs'
import {root, run} from './command.js'

/** Write the packs into a folder, and give their paths, by default not those for editors. */
export function pack(folder, skipped = /language-server|prettier/) {
  run(root, process.execPath, 'scripts/pack.js', folder.path('packs'))
  return readdirSync(folder.path('packs'))
    .filter((name) => !skipped?.test(name))
    .map((name) => folder.path(`packs/${name}`))
}
