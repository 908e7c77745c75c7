import {readdirSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

const folder = fileURLToPath(new URL('../packages', import.meta.url))

/** The compiler leaves the output of a source file that has been moved or deleted. */
export function removeBuild() {
  for (const name of readdirSync(folder)) {
    rmSync(join(folder, name, 'dist'), {recursive: true, force: true})
  }
}
