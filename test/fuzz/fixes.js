// `check --fix` takes no word off a page.
import assert from 'node:assert/strict'
import {render} from 'kaku-markup'
import {parseFragment} from 'parse5'
import {fix} from '../../packages/kaku-markup/dist/check/fix.js'
import {withTypo} from './typos.js'

/** An author's words. Each is near a key or a choice, and no typo of the generator spells one. */
const nearWords = ['Babel', 'blink', 'glass', 'sources', 'Tone', 'success', 'unsafe', 'very']
const authorWord = new RegExp(String.raw`\b(?:w\d+|${nearWords.join('|')})\b`, 'g')

/** Tags with typos, whose values are titles with colons, or wrong choices. */
export function generateFixable(random) {
  const pick = (list) => list[Math.floor(random() * list.length)]
  let count = 0
  const word = () => (random() < 0.4 ? pick(nearWords) : `w${++count}`)
  const title = () => `${word()} ${word()}${pick([':', ':', ' :', ';', ',', ''])} ${word()}`
  const choice = () => pick(['info', 'dagner', 'Safe', word(), `info ${title()}`])
  const box = () =>
    `(${pick(['box', 'box', 'bxo'])}: ${pick([title(), 'a'])} ${pick(['tone', 'tnoe'])}: ${choice()})`
  const pin = () =>
    `(pin: /a ${pick(['tone: ', 'tnoe: ', 'tone=', 'tone : ', 'tone：'])}${choice()})`
  const typo = () => withTypo(random).wrong.replace(/A cup|Anon|Green tea, hot|茶/g, title)

  return [1, 2].map(() => pick([box, pin, typo, typo])()).join('\n\n')
}

export const fixChecks = {
  fixLosesNoWord(source, options) {
    const fixed = fix(source, options)
    const [before, after] = [source, fixed].map((text) => parseFragment(render(text, options)))
    // What was text may become the `alt` or the `title` that it was typed as.
    const kept = wordsIn(after, true)

    for (const word of wordsIn(before, false)) {
      assert.ok(kept.includes(word), `lost ${word} in ${JSON.stringify(fixed)}`)
      kept.splice(kept.indexOf(word), 1)
    }
  }
}

function wordsIn({value = '', attrs = [], childNodes = []}, withAttributes) {
  const texts = [value, ...(withAttributes ? attrs.map((attribute) => attribute.value) : [])]
  return [
    ...(texts.join(' ').match(authorWord) ?? []),
    ...childNodes.flatMap((child) => wordsIn(child, withAttributes))
  ]
}
