import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import {build} from 'esbuild'

/**
 * Bundle for Node, and end each file with the licences of the packages in it.
 *
 * @param {import('esbuild').BuildOptions} options
 */
export async function bundle(options) {
  const {metafile, outputFiles} = await build({
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Not our tsconfig, whose `paths` would lead each of our packages to its source.
    tsconfigRaw: {compilerOptions: {verbatimModuleSyntax: true}},
    ...options,
    metafile: true,
    write: false
  })
  const inputsOf = new Map(
    Object.entries(metafile.outputs).map(([path, {inputs}]) => [resolve(path), Object.keys(inputs)])
  )

  for (const {path, text} of outputFiles) {
    const notices = noticesOf(inputsOf.get(path) ?? [])
    // The link to the source map stays the last line.
    const end = options.sourcemap ? text.lastIndexOf('//# sourceMappingURL') : text.length

    mkdirSync(dirname(path), {recursive: true})
    writeFileSync(path, notices ? text.slice(0, end) + notices + text.slice(end) : text)
  }
}

/**
 * A comment with the licence of each package that these files belong to, if there is any.
 *
 * @param {Array<string>} inputs
 */
function noticesOf(inputs) {
  const packages = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  const notices = [...new Set(packages)].map((path) => {
    const name = readdirSync(path).find((file) => /^licen[cs]e/i.test(file))
    const {license, author} = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'))
    const text = name
      ? readFileSync(join(path, name), 'utf8')
      : `${license}, by ${author?.name ?? author}\n`

    return `${basename(path)}\n\n${text}`
  })

  return notices.length > 0 ? `/*\n${notices.join('\n').replaceAll('*/', '* /')}*/\n` : undefined
}
