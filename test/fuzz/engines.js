import {check, render} from 'kaku-markup'
import {micromark} from 'micromark'
import {gfm, gfmHtml} from 'micromark-extension-gfm'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import {splitSource} from '../../packages/kaku-markup/dist/parse/front-matter.js'
import {markdownIt, paths, same} from '../support/paths.js'
import {inMarkdown, inWarnings, judge, levelled, withGfm, withRemarkGfm} from './differences.js'
import {passedOver} from './passed-over.js'

/** Each throws if markdown-it or `render` reads a document in another way than micromark does. */
export const engineChecks = {
  gfmAgrees: comparing(withGfm, gfmAgrees),
  gfmAgreesOnItsOwnSyntax: comparing(withGfm, gfmAgrees),

  renderersAgreeWithGfm: comparing(withRemarkGfm, (source, options) => {
    const direct = {...options, gfm: true, permalinks: true}
    const withTree = {...direct, remarkPlugins: [() => undefined]}
    same(levelled(render(source, direct)), levelled(render(source, withTree)), 'render with GFM')
  }),

  markdownItAgrees: comparing(inMarkdown, (source, options) => {
    const expected = levelled(paths.remarkKaku(source, options))

    same(levelled(markdownIt(options).render(source)), expected, 'the plugin')
    same(
      levelled(render(source, {...options, allowDangerousHtml: true, gfm: false})),
      expected,
      'render'
    )
  }),

  markdownItWarnsAlike: comparing(inWarnings, warnsAlike),
  markdownItWarnsAlikeOfSlips: comparing(inWarnings, warnsAlike)
}

function comparing(differences, compare) {
  return (source, options) => {
    // Only `render` and `check` know front matter.
    if (splitSource(source).matter) return passedOver

    const open = {...options, allowDangerousProtocol: true}
    return judge(source, open, differences, (text) => compare(text, open))
  }
}

function warnsAlike(source, options) {
  const env = {}
  // markdown-it keeps no columns, and turns a tab into spaces where a container takes a part of it.
  const placeOf = ({line, column, ruleId}) =>
    `${line}:${source.includes('\t') ? '' : column} ${ruleId}`

  markdownIt(options).render(source, env)

  const [actual, expected] = [env.kakuWarnings, check(source, {...options, gfm: false})].map(
    (warnings) => warnings.map(placeOf).sort().join()
  )

  same(actual, expected, 'warnings')
}

function gfmAgrees(source, options) {
  // micromark encodes the brackets of an address, and gives tasks no classes.
  const comparable = (html) =>
    levelled(html)
      .replace(/%5[BD]/g, decodeURI)
      .replace(/ class="(?:contains-task-list|task-list-item)"/g, '')
  const [ours, theirs] = [
    (isGfm) => render(source, {...options, gfm: isGfm}),
    (isGfm) =>
      micromark(source, {
        allowDangerousProtocol: true,
        extensions: [isGfm ? gfm() : {}, kaku(options)],
        htmlExtensions: [isGfm ? gfmHtml() : {}, kakuHtml(options)]
      })
  ].map((write) => (isGfm) => comparable(write(isGfm)))
  const [actual, expected] = [ours(true), theirs(true)]

  // What differs with GFM off too is for the other checks to judge.
  if (actual !== expected && ours(false) !== theirs(false)) return passedOver
  same(actual, expected, 'render with GFM')
}
