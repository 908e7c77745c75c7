import {check, format, render} from 'kaku-markup'
import {micromark} from 'micromark'
import {expect, test} from 'vitest'
import {linearContainers} from '../dist/parse/linear-containers.js'

/** An extension that notes the most events that the document's tokenizer has had at a `d`. */
function eventCounter() {
  const counter = {most: 0, extension: {document: {100: {tokenize}}}}

  function tokenize(_effects, _ok, nok) {
    counter.most = Math.max(counter.most, this.events.length)
    return nok
  }

  return counter
}

test('we assume: finished events', () => {
  const source = '- a\n\n  > b\n\n1. c\n\nd\n\n'.repeat(200)
  const counter = eventCounter()

  expect(micromark(source, {extensions: [linearContainers, counter.extension]})).toBe(
    micromark(source)
  )
  expect(counter.most).toBeLessThan(1000)
})

test.each(['+ a', '- a', '> a', '[^a]: b'])('our functions shelve the events of %j', (block) => {
  for (const read of [check, format, render]) {
    const counter = eventCounter()

    function plugin() {
      const data = this.data()
      data.micromarkExtensions = [...(data.micromarkExtensions ?? []), counter.extension]
    }

    read(`${block}\n\nd\n\n`.repeat(200), {gfm: true, remarkPlugins: [plugin]})
    expect(counter.most, read.name).toBeGreaterThan(0)
    expect(counter.most, read.name).toBeLessThan(1000)
  }
})
