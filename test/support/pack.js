import {cpSync, readdirSync} from 'node:fs'
import {createFolder, root, run} from './command.js'

/** Vitest's global set-up: pack once for all slow tests. */
export function setup() {
  const folder = createFolder()

  pack(folder)
  process.env.KAKU_PACKS = folder.path('packs')
  return folder.remove
}

/** Write the packs into a folder, and give their paths, by default not those for editors. */
export function pack(folder, skipped = /language-server|prettier/) {
  if (process.env.KAKU_PACKS)
    cpSync(process.env.KAKU_PACKS, folder.path('packs'), {recursive: true})
  else run(root, process.execPath, 'scripts/pack.js', folder.path('packs'))

  return readdirSync(folder.path('packs'))
    .filter((name) => !skipped?.test(name))
    .map((name) => folder.path(`packs/${name}`))
}
