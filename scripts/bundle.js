// Joins what the command needs to render a file into one module. Node takes longer to load a hundred
// modules than to start. All else stays where it is, and is loaded when a command asks for it.
// Usage: node scripts/bundle.js [FOLDER], the folder that holds the built packages.
import {join, relative, resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {bundle} from './licensed-bundle.js'

const packages = process.argv[2] ?? 'packages'
const folder = fileURLToPath(new URL(`../${packages}/kaku-markup/dist/cli/jobs`, import.meta.url))

await bundle({
  entryPoints: [join(folder, 'main.js')],
  outfile: join(folder, 'start.js'),
  format: 'esm',
  plugins: [
    {
      name: 'lazy',
      setup({onResolve}) {
        onResolve({filter: /./}, ({kind, path, resolveDir}) => {
          if (kind !== 'dynamic-import' || path === '../commands/render.js') return undefined
          const own = `./${relative(folder, resolve(resolveDir, path)).replaceAll(sep, '/')}`
          return {path: path.startsWith('.') ? own : path, external: true}
        })
      }
    }
  ]
})
