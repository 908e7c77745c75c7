import {readdirSync, readFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {build} from 'esbuild'

/**
 * Bundle for Node, and end the file with the licences of the packages in it.
 *
 * @param {import('esbuild').BuildOptions} given
 */
export async function bundle(given) {
  /** @type {import('esbuild').BuildOptions} */
  // The `paths` of our tsconfig lead to the sources.
  const options = {
    bundle: true,
    platform: 'node',
    minifyWhitespace: true,
    tsconfigRaw: {},
    ...given
  }
  const {metafile} = await build({...options, metafile: true, write: false})
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []
  )
  const notices = [...new Set(packages)].map((path) => {
    const name = readdirSync(path).find((file) => /^licen[cs]e/i.test(file))
    const {license, author} = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'))
    return `${basename(path)}\n\n${name ? readFileSync(join(path, name), 'utf8') : `${license}, by ${author?.name ?? author}\n`}`
  })

  await build({...options, footer: {js: `/*\n${notices.join('\n').replaceAll('*/', '* /')}*/`}})
}
