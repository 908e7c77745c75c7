import {spawnSync} from 'node:child_process'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {HtmlRenderer, Parser} from 'commonmark'
import {render} from 'kaku-markup'
import {createMarkdownExit} from 'markdown-exit'
import MarkdownIt from 'markdown-it'
import markdownItKaku from 'markdown-it-kaku'
import {marked} from 'marked'
import {bin, createFolder} from '../support/command.js'
import {contenders} from './contenders.js'
import {median} from './isolated.js'
import {measureSpeed} from './speed.js'

const ours = (options) => ({
  spelling: 'kaku',
  run: (source) => render(source, {allowDangerousHtml: true, ...options})
})
const theirs = (engine) => ({spelling: 'markdown', run: (source) => engine.render(source)})

const withPlugin = new MarkdownIt('commonmark').use(markdownItKaku)

const engines = {
  marked: {spelling: 'markdown', run: (source) => marked.parse(source, {gfm: false})},
  render: {...ours(), ours: true},
  'render on Markdown': {...ours({dialect: 'mixed'}), spelling: 'markdown', ours: true},
  'render with headingIds': ours({headingIds: true}),
  'render with gfm': ours({gfm: true}),
  'commonmark.js': {
    spelling: 'markdown',
    run: (source) => new HtmlRenderer().render(new Parser().parse(source))
  },
  'markdown-exit, the bare engine': theirs(createMarkdownExit('commonmark')),
  'markdown-it': theirs(new MarkdownIt('commonmark')),
  'markdown-it with the plugin': {...theirs(withPlugin), ours: true},
  'markdown-it with the plugin, on Kaku': {...theirs(withPlugin), spelling: 'kaku', ours: true},
  'the same, with a list for warnings': {
    spelling: 'kaku',
    run: (source) => withPlugin.render(source, {kakuWarnings: []})
  },
  'the same, with the warnings read afterwards': {
    spelling: 'kaku',
    run(source) {
      const env = {}
      return withPlugin.render(source, env) + env.kakuWarnings.length
    }
  }
}

/** The ratios that have a target, each with what it is measured against. */
const targets = [
  ['markdown-it with the plugin, on Kaku', 'markdown-it', 1.4],
  ['markdown-it with the plugin', 'markdown-it', 1.06],
  ['the same, with a list for warnings', 'markdown-it'],
  ['the same, with the warnings read afterwards', 'markdown-it'],
  ['render', 'commonmark.js'],
  ['render on Markdown', 'commonmark.js'],
  ['remarkKaku on Kaku', 'remark', 1.05]
]

/** Print the time of `render`, the command and the plugin, with marked's as 1. */
export function reportEngines(posts) {
  const {remark, 'remarkKaku on Kaku': onKaku} = contenders
  const speed = {
    ...measureSpeed(posts, engines, 60),
    ...measureSpeed(posts, {remark, 'remarkKaku on Kaku': onKaku}, 30)
  }
  const ratio = (name, base = 'marked') => Number((speed[name].time / speed[base].time).toFixed(2))

  console.table({
    ...Object.fromEntries(Object.keys(engines).map((name) => [name, {ratio: ratio(name)}])),
    "the command, against marked's": {ratio: commandRatio(posts[0])}
  })
  console.table(
    Object.fromEntries(
      targets.map(([name, against, most = '']) => [
        name,
        {against, ratio: ratio(name, against), 'at most': most}
      ])
    )
  )
}

/** From start to exit, on one small file. */
function commandRatio({kaku, markdown}) {
  const folder = createFolder({'a.kaku': kaku, 'a.md': markdown})
  const markedBin = join(
    dirname(createRequire(import.meta.url).resolve('marked/package.json')),
    'bin/marked.js'
  )
  const time = (...parameters) => {
    const start = performance.now()
    const {status} = spawnSync(process.execPath, parameters, {cwd: folder.path()})
    if (status !== 0) throw new Error(`${parameters[0]} failed`)
    return performance.now() - start
  }
  const pairs = Array.from({length: 41}, () => [
    time(bin, 'a.kaku', '--allow-dangerous-html'),
    time(markedBin, '-i', 'a.md')
  ])

  folder.remove()
  return Number(
    (median(pairs.map((pair) => pair[0])) / median(pairs.map((pair) => pair[1]))).toFixed(2)
  )
}
