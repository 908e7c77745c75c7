// The quick paths, which parse only some sections of a document, against parsing all of it.
import assert from 'node:assert/strict'
import {check} from 'kaku-markup'
import {readTree} from 'kaku-markup/editor'
import {isPlainMarkdown, isPlainTree} from '../../packages/prettier-plugin-kaku/dist/plain.js'
import {passedOver} from './passed-over.js'

/** Options that vary with the document, so that shrinking it tries them all. */
function optionsFor(source, {dialect, enable}) {
  return {
    dialect,
    enable,
    gfm: source.length % 3 > 0,
    extras: source.length % 5 < 2
  }
}

/** Each throws if a quick path gives another result than the whole parse. */
export const sectionChecks = {
  quickCheckAgrees(source, given) {
    const options = optionsFor(source, given)
    const {file} = readTree(source, options)
    const plain = (messages) => messages.map((message) => ({...message, file: message.file || ''}))

    assert.deepEqual(plain(check(source, options)), plain(file.messages))
  },

  quickPrettierAgrees(source) {
    const options = {dialect: 'mixed', extras: source.length % 2 === 0}
    // A whole document nearly always has some Kaku, so take each paragraph that leaves it plain.
    const text = source
      .split(/(?<=\n\n)/)
      .filter((part) => !touchesAddress.test(part))
      .reduce((kept, part) => (isPlainMarkdown(kept + part, options) ? kept + part : kept), '')
    if (!text) return passedOver

    const {tree, file} = readTree(text, options)
    assert.ok(isPlainTree(tree, String(file), options), JSON.stringify(text))
  }
}

/** A marker that touches a bare address ends a text node, yet no wrapping can make it Kaku. */
const touchesAddress = /[?<{+](?:www\.|https?:|\S+@)|(?:www\.|https?:|@)\S+[?<{+]/
