// VS Code has one markdown-it for all previews, for its outline and for its folding, and tells it
// which file it has only when it renders. So that parser stays as it is. A file with Kaku is parsed
// again when it is rendered, by a copy that has the plugin with the options for that file.
import {mayHoldKaku, type Options, resolveSettings} from 'kaku-language'
import {suiteOptions} from 'kaku-markup/editor'
import markdownItKaku from 'markdown-it-kaku'
import {type Uri, workspace} from 'vscode'
import type {FolderOptions} from './folder-options.js'
import {followEditor} from './scroll-sync.js'

type Tokens = Array<unknown>

interface Ruler {
  __rules__: Array<object>
}

/** What is used here of markdown-it. */
interface Parser {
  core: {ruler: Ruler}
  block: {ruler: Ruler}
  inline: {ruler: Ruler; ruler2: Ruler}
  parse(source: string, env?: object): Tokens
  renderer: {render(tokens: Tokens, options: unknown, env?: RenderEnv): string}
}

interface RenderEnv {
  currentDocument?: Uri | undefined
  resourceProvider?: object | undefined
}

/** Make the preview's markdown-it render Kaku. */
export function extendPreview(given: object, folders: FolderOptions): void {
  const md = given as Parser
  const {parse} = md
  const {render} = md.renderer
  const inputs = new WeakMap<Tokens, {source: string; env: object}>()

  md.parse = function (source, env) {
    const input = {source, env: {...env}}
    const tokens = parse.call(this, source, env)

    if (this === md) inputs.set(tokens, input)
    return tokens
  }

  md.renderer.render = function (tokens, renderOptions, env) {
    const {source = '', env: parseEnv} = inputs.get(tokens) ?? {}
    const uri = env?.currentDocument
    const options = source ? optionsFor(uri, folders) : undefined
    let own = tokens

    if (uri && isKaku(uri) && env.resourceProvider) followEditor(uri, env.resourceProvider)
    if (options && mayHoldKaku(source, resolveSettings(options))) {
      const copy = copyOf(md)

      markdownItKaku(copy, options)
      // Not `copy.parse`, which another extension may have bound to the original.
      own = (Object.getPrototypeOf(md) as Parser).parse.call(copy, source, {...parseEnv})
    }

    return render.call(this, own, renderOptions, env)
  }
}

/** The options for a file's preview. Markdown has none in a folder where Kaku is turned off. */
function optionsFor(uri: Uri | undefined, folders: FolderOptions): Options | undefined {
  const {options, servesMarkdown} = folders.of(uri) ?? {}
  const dialect = uri && isKaku(uri) ? 'kaku' : 'mixed'

  if (!options || (dialect === 'mixed' && !servesMarkdown)) return undefined
  // The preview's stylesheet reaches only these classes, so Markdown's own elements keep their looks.
  return {...suiteOptions(options), classes: true, dialect: options.dialect ?? dialect}
}

function isKaku(uri: Uri): boolean {
  const document = workspace.textDocuments.find((open) => `${open.uri}` === `${uri}`)
  return document?.languageId === 'kaku'
}

/** A parser with the same rules, those of other extensions included, to which more can be added. */
function copyOf(md: Parser): Parser {
  const {core, block, inline} = md
  const copyRuler = (ruler: Ruler): Ruler =>
    derive(ruler, {__rules__: ruler.__rules__.map((rule) => ({...rule})), __cache__: null})

  return derive(md, {
    core: derive(core, {ruler: copyRuler(core.ruler)}),
    block: derive(block, {ruler: copyRuler(block.ruler)}),
    inline: derive(inline, {ruler: copyRuler(inline.ruler), ruler2: copyRuler(inline.ruler2)})
  })
}

function derive<Base extends object>(base: Base, fields: object): Base {
  return Object.assign(Object.create(base), fields)
}
