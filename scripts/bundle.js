// Joins what the command needs to render a file into one module. Node takes longer to load a hundred
// modules than to start. All else stays where it is, and is loaded when a command asks for it.
import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'

const folder = fileURLToPath(new URL('../packages/kaku-markup/dist/cli', import.meta.url))

/** @type {import('esbuild').BuildOptions & {metafile: true}} */
const options = {
  entryPoints: [join(folder, 'main.js')],
  outfile: join(folder, 'start.js'),
  bundle: true,
  format: 'esm',
  platform: 'node',
  minifyWhitespace: true,
  metafile: true,
  // Its `paths` lead to the sources.
  tsconfigRaw: {},
  plugins: [
    {
      name: 'lazy',
      setup({onResolve}) {
        onResolve({filter: /./}, ({kind, path, resolveDir}) => {
          if (kind !== 'dynamic-import' || path === './commands/render.js') return undefined
          const own = `./${relative(folder, resolve(resolveDir, path)).replaceAll(sep, '/')}`
          return {path: path.startsWith('.') ? own : path, external: true}
        })
      }
    }
  ]
}

const {metafile} = await build({...options, write: false})
const packages = new Set(
  Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []
  )
)
const notices = [...packages].map((path) => {
  const name = readdirSync(path).find((file) => /^licen[cs]e/i.test(file))
  if (!name) throw new Error(`${path} has no licence file`)
  return `${relative(dirname(path), path)}\n\n${readFileSync(join(path, name), 'utf8')}`
})

await build({...options, footer: {js: `/*\n${notices.join('\n').replaceAll('*/', '* /')}*/`}})
