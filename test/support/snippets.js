import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {transformSync} from 'esbuild'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {bin, createFolder, root, run} from './command.js'

/** The pages of the manual, and the readmes of the packages. */
export const pages = [
  ...readdirSync(join(root, 'docs'), {recursive: true}).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : []
  ),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`)
]

/** The fenced code of a page. `printed` is what its comment lines say that it prints. */
export function snippetsOf(page) {
  return fromMarkdown(readFileSync(join(root, page), 'utf8'))
    .children.filter(({type}) => type === 'code')
    .map(({lang, meta, value, position}) => ({
      title: `${page}:${position.start.line}`,
      lang,
      meta,
      value,
      printed: [...value.matchAll(/^\/\/ (.*)$/gm)].map((match) => `${match[1]}\n`).join('')
    }))
}

/** The snippet that holds this text, in the pages with the recipes for hosts. */
export function hostSnippet(text) {
  const found = pages
    .filter((page) => /^docs\/(?:astro|hosts|mdx)\.md$/.test(page))
    .flatMap(snippetsOf)
    .filter(({value}) => value.includes(text))
  if (found.length !== 1) throw new Error(`${found.length} snippets hold ${text}`)
  return found[0].value
}

/** Run a program of the manual, with the tests' packages at hand. */
export function printedByProgram(source) {
  const {code} = transformSync(source, {loader: 'ts'})
  return run(join(root, 'test'), process.execPath, '--input-type=module', '--eval', code)
}

/** The commands of a `console` snippet, which start with `$ `, and its other lines. */
export function sessionOf(source) {
  const lines = source.split('\n')

  return {
    commands: lines.filter((line) => line.startsWith('$ ')).map((line) => line.slice(2)),
    printed: lines.filter((line) => !line.startsWith('$ ')).join('\n')
  }
}

/** Run commands in an empty folder. */
export function printedBySession(commands) {
  const folder = createFolder()
  const script = `exec 2>&1; kaku() { node "${bin}" "$@" || true; }\n${commands.join('\n')}`

  try {
    return run(folder.path(), 'sh', '-ec', script).trimEnd()
  } finally {
    folder.remove()
  }
}
