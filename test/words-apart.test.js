// Search indexes take the tags out of HTML, and then part words at white space.
import {h, render} from 'kaku-markup'
import remarkKaku, {separateWords} from 'remark-kaku'
import {describe, expect, test} from 'vitest'
import {createRandom, generate} from './fuzz/generate.js'
import {everyConstruct} from './support/constructs.js'
import {normalize} from './support/html.js'
import {paths, pipeline} from './support/paths.js'

const tags = {
  card: {
    value: 'markup',
    keys: {head: 'markup', foot: 'markup'},
    block: true,
    element: (body, {head, foot}) => h('div', {}, h('p', {}, head), body, h('p', {}, foot))
  },
  ruby: {
    value: 'markup',
    keys: {says: 'markup'},
    element: (base, {says}) => h('ruby', {}, base, h('rt', {}, says))
  }
}
const ways = {
  render,
  renderWithPlugins: (source, options) =>
    render(source, {...options, remarkPlugins: [() => undefined]}),
  markdownIt: paths.markdownIt,
  kakuHandlers: paths.kakuHandlers,
  separateWords: (source, options) =>
    String(pipeline([[remarkKaku, options], () => separateWords]).processSync(source))
}
const blockTag = /<\/?(?:aside|blockquote|d[dlt]|details|div|fig\w+|li|p|summary)\b[^<>]*>/g
const wordsOf = (html) => html.replace(/<[^<>]*>/g, '').match(/[\p{L}\d]+/gu)

describe.each(Object.entries(ways))('%s', (_, toHtml) => {
  function expectApart(source, options) {
    const html = toHtml(source, options)
    expect(wordsOf(html), source).toEqual(wordsOf(html.replace(blockTag, ' ')))
    return html
  }

  test.each([
    everyConstruct,
    'a(quote: b)c',
    '_a(details: b summary: c)d_',
    '- a(quote: b)c(quote: d)(quote: e)',
    '? a : b(quote: c)d',
    '(details: a(image: b.png alt: c figcaption: d)e summary: f)',
    '(details: summary: a\n? b : c\n\n```\nd\n```\n(quote: e)f\n)',
    '(card: a head: b foot: c)\n\n(card: head: d foot: e\nf\n\ng\n)',
    'a(ruby: b says: c)d'
  ])('keeps the words and the DOM of %j', (source) => {
    const options = {dialect: 'kaku', tags}

    expect(normalize(expectApart(source, options))).toBe(
      normalize(paths.remarkKaku(source, options))
    )
  })

  // A block in a heading is left as it is where the heading's id could change.
  test('keeps the words of generated documents apart', () => {
    for (let seed = 0; seed < 150; seed++)
      expectApart(generate(createRandom(seed)).replace(/#+ |\n[>\s]*(?:=+|-+)(?=\n|$)/g, ''), {
        dialect: 'kaku'
      })
  })
})
