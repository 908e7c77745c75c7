// Every way in which a text reaches Kaku, with all tags and `extras` on, and the host that it runs on.
import {createRequire} from 'node:module'
import {createProcessor} from '@mdx-js/mdx'
import {resolveSettings} from 'kaku-language'
import {check, convert, format, render} from 'kaku-markup'
import MarkdownIt from 'markdown-it'
import markdownItKaku from 'markdown-it-kaku'
import {format as prettier} from 'prettier'
import * as plugin from 'prettier-plugin-kaku'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkKakuLite from 'remark-kaku/lite'
import remarkKakuMdx from 'remark-kaku/mdx'
import * as ready from 'remark-kaku/tags'
import {complete} from '../../packages/kaku-language-server/dist/complete.js'
import {diagnose} from '../../packages/kaku-language-server/dist/diagnostics.js'
import {foldsOf} from '../../packages/kaku-language-server/dist/folding.js'
import {hover} from '../../packages/kaku-language-server/dist/hover.js'
import {symbolsOf} from '../../packages/kaku-language-server/dist/symbols.js'
import {readyNames as enable} from '../support/constructs.js'
import {pipeline} from '../support/paths.js'
import {ownTags as tags} from './typos.js'

const {TextDocument} = createRequire(
  new URL('../../packages/kaku-language-server/', import.meta.url)
)('vscode-languageserver-textdocument')
const options = {dialect: 'mixed', enable, extras: true, tags}
const readyTags = Object.fromEntries(
  Object.entries(ready).filter(([name]) => enable.includes(name))
)
const inKaku = {...options, dialect: 'kaku'}
const through = (processor) => (source) => processor.processSync(source)

const plainMarkdownIt = new MarkdownIt({html: true})
const withKaku = new MarkdownIt({html: true}).use(markdownItKaku, options)
const onMarkdownIt = {run: (source) => plainMarkdownIt.render(source), passes: 2}
/** `passes` is how often the entry point may have its host read a text. */
const onRemark = (passes, ...plugins) => ({run: through(pipeline(plugins)), passes})

export const entryPoints = {
  render: {
    run: (source) => render(source, {...inKaku, gfm: true, permalinks: true}),
    host: onMarkdownIt,
    isQuick: true
  },
  'markdown-it': {
    run: (source) => withKaku.render(source, {kakuWarnings: []}),
    host: onMarkdownIt,
    isQuick: true
  },
  remark: {run: through(pipeline([[remarkKaku, options]])), host: onRemark(1)},
  lite: {
    run: through(
      pipeline([[remarkKakuLite, {dialect: 'kaku', extras: true, tags: {...readyTags, ...tags}}]])
    ),
    host: onRemark(1)
  },
  MDX: {
    run: through(createProcessor({remarkPlugins: [[remarkKakuMdx, {...options, warnings: null}]]})),
    host: {run: through(createProcessor()), passes: 1}
  },
  check: {run: (source) => check(source, {...options, gfm: false}), host: onRemark(2)},
  format: {run: (source) => format(source, options), host: onRemark(4, remarkGfm)},
  'convert to Markdown': {
    run: (source) => convert(source, {...inKaku, to: 'markdown'}),
    host: onRemark(6, remarkGfm)
  },
  'convert to Kaku': {
    run: (source) => convert(source, {...options, to: 'kaku'}),
    host: onRemark(6, remarkGfm)
  },
  Prettier: {
    run: (source) => prettier(source, {filepath: 'a.md', plugins: [plugin]}),
    host: {
      run: (source) =>
        Promise.all([prettier(source, {filepath: 'a.md'}), onRemark(1, remarkGfm).run(source)]),
      passes: 4
    }
  },
  server: {run: serve, host: onRemark(1)}
}

/** What the server does for a file that is opened, with the cursor in the middle of it. */
function serve(original) {
  const document = TextDocument.create('untitled:a', 'kaku', 1, original.replace(/\r\n?/g, '\n'))
  const file = {
    document,
    original,
    kind: 'kaku',
    options: inKaku,
    settings: resolveSettings(inKaku),
    folder: {}
  }
  const position = document.positionAt(original.length * 0.9)

  for (const feature of [diagnose, foldsOf, symbolsOf, hover]) feature(file, position)
  return complete(file, position, undefined, {})
}
