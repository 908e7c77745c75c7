// The figures that have a target, each a ratio to a peer in the same run.
import {render} from 'kaku-markup'
import {bin} from '../support/command.js'
import {contenders} from './contenders.js'
import {engines} from './engines.js'
import {bundleSize} from './size.js'
import {measureSpeed} from './speed.js'
import {commandRatio, importRatio, markedBin, prettierBin, prettierPlugin} from './starts.js'

const own = {tags: {key: {value: 'string', element: 'kbd'}}}

/** `effort` scales the number of rounds. */
export function reportTargets(posts, effort) {
  const rounds = (count) => Math.ceil(count * effort)
  const {remark, 'remarkKaku on Kaku': onKaku} = contenders
  const speed = {
    ...measureSpeed(posts, engines, rounds(60)),
    ...measureSpeed(posts, {remark, onKaku}, rounds(30))
  }
  const ratio = (name, peer) => speed[name].time / speed[peer].time
  const starts = rounds(21)
  const files = {
    'a.kaku': posts[0].kaku,
    'a.md': posts[0].markdown,
    'short.kaku': '*Tea*\n',
    'a.js': 'a\n'
  }
  const commands = (ours, theirs) => commandRatio(files, ours, theirs, starts)
  const plugin = 'markdown-it with the plugin'

  const rows = [
    ['render with GFM, against marked', ratio('render with gfm', 'marked'), 0.5],
    [
      'render with GFM, against markdown-to-jsx/html',
      ratio('render with gfm', 'markdown-to-jsx/html')
    ],
    ['render without GFM, against commonmark.js', ratio('render', 'commonmark.js'), 0.9],
    ['render without GFM, against markdown-to-jsx/html', ratio('render', 'markdown-to-jsx/html')],
    [
      'markdown-it with the plugin, against without',
      ratio(`${plugin}, on Kaku`, 'markdown-it'),
      1.25
    ],
    ['remark with the plugin, against without', ratio('onKaku', 'remark'), 1.05],
    ['render on 200 characters with tags, against without', ratioOfTags(posts, rounds(200)), 1.3],
    [
      'importing remark-kaku after remark, against remark-gfm',
      importRatio('remark-kaku', 'remark-gfm', starts, 'remark'),
      1
    ],
    [
      'importing kaku-markup/render, against markdown-it',
      importRatio('kaku-markup/render', 'markdown-it', starts),
      1
    ],
    [
      'Prettier on a .js file with the plugin, against without',
      commands([prettierBin, '--plugin', prettierPlugin, 'a.js'], [prettierBin, 'a.js']),
      1.15
    ],
    [
      'kaku check on a short file, against rendering it',
      commands([bin, 'check', 'short.kaku'], [bin, 'short.kaku']),
      1.5
    ],
    [
      "kaku on a post, against marked's command",
      commands([bin, 'a.kaku', '--allow-dangerous-html'], [markedBin, '-i', 'a.md'])
    ],
    ['kaku-markup/render, gzipped, in kB', bundleSize('kaku-markup/render') / 1000, 95]
  ]

  printTable(
    Object.keys(engines).map((name) => [name, {'against marked': round(ratio(name, 'marked'))}])
  )
  printTable(
    rows.map(([name, figure, most]) => [
      name,
      {figure: round(figure), ...(most && {'at most': most})}
    ])
  )
}

/** The start of each post, with options that are written anew for each call, as in a program's loop. */
function ratioOfTags(posts, rounds) {
  const starts = posts.map((post) => ({...post, kaku: post.kaku.slice(0, 200)}))
  const field = {
    withTags: {spelling: 'kaku', run: (source) => render(source, {...own})},
    without: {spelling: 'kaku', run: (source) => render(source, {})}
  }
  const {withTags, without} = measureSpeed(starts, field, rounds)

  return withTags.time / without.time
}

function round(figure) {
  return Number(figure.toFixed(2))
}

function printTable(rows) {
  console.table(Object.fromEntries(rows))
}
