// The quick paths, which parse only some sections of a document, against parsing all of it.
import assert from 'node:assert/strict'
import {resolveSettings} from 'kaku-language'
import {check} from 'kaku-markup'
import {readTree} from 'kaku-markup/editor'
import remarkKaku from 'remark-kaku'
import {readsAlike} from '../../packages/kaku-markup/dist/convert/alike.js'
import {convertJob} from '../../packages/kaku-markup/dist/convert/index.js'
import {editInBatches} from '../../packages/kaku-markup/dist/edit/batches.js'
import {formatJob} from '../../packages/kaku-markup/dist/format/index.js'
import {reportTables} from '../../packages/kaku-markup/dist/render/unified/remark.js'
import {isPlainMarkdown, isPlainTree} from '../../packages/prettier-plugin-kaku/dist/plain.js'
import {normalize} from '../support/html.js'
import {paths, pipeline, same} from '../support/paths.js'
import {passedOver} from './passed-over.js'

const settings = resolveSettings()

/** Options that vary with the document, so that shrinking it tries them all. */
function optionsFor(source, {dialect, enable}) {
  return {
    dialect,
    enable,
    gfm: [undefined, true, false][source.length % 3],
    extras: source.length % 5 < 2
  }
}

/** Each throws if a quick path gives another result than the whole parse. */
export const sectionChecks = {
  quickCheckAgrees(source, given) {
    const options = optionsFor(source, given)
    const {tree, file} = readTree(source, options)
    const plain = (messages) => messages.map((message) => ({...message, file: message.file || ''}))

    if (options.gfm === false) reportTables(tree, file)
    assert.deepEqual(plain(check(source, options)), plain(file.messages))
  },

  quickFormatAgrees(source, given) {
    const job = formatJob(source, optionsFor(source, given))
    const whole = job.edit(source, (offset) => offset)

    for (const size of batchSizes) same(editInBatches(source, job, size), whole, `size ${size}`)
  },

  quickConvertAgrees(source, given) {
    const htmlOf = (text, to) =>
      normalize(
        String(
          pipeline(to === 'kaku' ? [[remarkKaku, {...given, dialect: 'kaku'}]] : []).processSync(
            text
          )
        )
      )
    let verdict

    for (const to of ['kaku', 'markdown']) {
      const outcome = (run) => {
        const losses = []
        const text = run(convertJob(source, optionsFor(source, given), to, undefined, losses))
        return {to, text, losses: losses.sort((left, right) => left.offset - right.offset)}
      }
      const whole = outcome((job) => job.edit(source, (offset) => offset))

      for (const size of batchSizes) {
        const quick = outcome((job) => editInBatches(source, job, size))

        // An edit is given up, with a warning, if a block beside it is blamed. A batch has other neighbours.
        const givesUpOthers = whole.losses.length > 0 && quick.losses.length !== whole.losses.length

        if (
          quick.text !== whole.text &&
          (givesUpOthers || htmlOf(quick.text, to) === htmlOf(whole.text, to))
        )
          verdict = passedOver
        else assert.deepEqual(quick, whole)
      }
    }

    return verdict
  },

  quickAlikeNeverMisses(source) {
    // Each paragraph alone, since a whole document nearly always has some difference.
    const parts = source.split('\n\n').filter((part) => readsAlike(part, settings))
    const text = parts.join('\n\n')
    if (!text || !readsAlike(text, settings)) return passedOver

    same(
      paths.remarkKaku(text, {dialect: 'kaku', extras: true}),
      String(pipeline().processSync(text)),
      text
    )
  },

  quickPrettierAgrees(source) {
    const options = {dialect: 'mixed', extras: source.length % 2 === 0}
    // A whole document nearly always has some Kaku, so take each paragraph that leaves it plain.
    const text = source
      .split(/(?<=\n\n)/)
      .filter((part) => !touchesAddress.test(part))
      .reduce((kept, part) => (isPlainMarkdown(kept + part, options) ? kept + part : kept), '')
    if (!text) return passedOver

    const {tree, file} = readTree(text, {...options, gfm: true})
    assert.ok(isPlainTree(tree, String(file), options), JSON.stringify(text))
  }
}

/** A marker that touches a bare address ends a text node, yet no wrapping can make it Kaku. */
const touchesAddress = /[?<{+](?:www\.|https?:|\S+@)|(?:www\.|https?:|@)\S+[?<{+]/

/** A batch for each section, and one for all. */
const batchSizes = [1, Number.POSITIVE_INFINITY]
