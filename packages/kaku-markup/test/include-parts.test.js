import {render} from 'kaku-markup'
import remarkKakuInclude from 'kaku-markup/include'
import {afterAll, describe, expect, test} from 'vitest'
import {createFolder} from '../../../test/support/command.js'

const guide = `---
title: Guide
---
# Tea

[pot]: pots.md

## Brewing

Use a [pot][] and ![a cup].[^heat]

### Green & white

Cooler.

[pot]: /not-the-first

## Storing {#tins}

(image: tin.png)

Dry, in a [pot].

(details: summary: More

## Brewing

Again.

)

After.

[a cup]: cup.png
[^heat]: Not boiling.[^why] (image: steam.png)
[^why]: See the [book].
[^unused]: (image: unused.png)

[book]: /book
`
const folder = createFolder({
  'parts/guide.md': guide,
  'c#.md': 'Sharp',
  'plain.md': 'No heading',
  'fence.md': '```\n[a] *b*\n[c]\n\n[c]: /c\n```\n\n[a]: /a',
  'self.md': '(include: self.md#b)\n\n# B\n\nb',
  'loop.md': '# A\n\n(include: loop.md#a)'
})

afterAll(folder.remove)

function html(source, options) {
  const remarkPlugins = [[remarkKakuInclude, {root: folder.path()}]]
  return render(source, {gfm: true, remarkPlugins, ...options})
}

const include = (rest, options) => html(`(include: /${rest})`, options)
const wordsOf = (page) =>
  page
    .replace(/<[^>]*>|↩/g, '')
    .trim()
    .replace(/\s+/g, ' ')

describe('a section', () => {
  test.each([
    ['green--white', 'Green &#x26; white Cooler.'],
    ['green-white', 'Green &#x26; white Cooler.'],
    ['brewing-1', 'Brewing Again.'],
    ['%62rewing-1', 'Brewing Again.'],
    ['tins', 'Storing {#tins} Dry, in a pot. More Brewing Again. After.']
  ])('#%s runs to the next heading of its level, or the end of its block', (id, words) => {
    expect(wordsOf(include(`parts/guide.md#${id}`))).toBe(words)
  })

  test('can be shifted, or shown as code', () => {
    expect(include('parts/guide.md#brewing-1 shift: 2')).toBe('<h4>Brewing</h4>\n<p>Again.</p>')
    expect(include('parts/guide.md#brewing-1 code:')).toBe(
      '<pre><code class="language-md">## Brewing\n\nAgain.\n</code></pre>'
    )
  })

  test('can come from the file that includes it', () => {
    expect(wordsOf(include('self.md'))).toBe('B b B b')
  })

  test('is not looked for if a file has that name', () => {
    expect(include('c#.md')).toBe('<p>Sharp</p>')
  })

  test('in a line of Markdown counts only if it names a page', () => {
    const inLine = (path) => html(`See (include: ${path}) here.`, {dialect: 'mixed'})

    expect(inLine('/parts/guide.md#brewing-1')).toContain('<h2>Brewing</h2>')
    expect(inLine('tax#1')).toBe('<p>See (include: tax#1) here.</p>')
  })

  test.each([
    ['parts/guide.md#brew', 'no heading `#brew`; the nearest are `#brewing`, `#brewing-1`, '],
    ['parts/guide.md#stroing', 'the nearest are `#storing-tins`, '],
    ['parts/guide.md#user-content-fn-heat', 'no heading'],
    ['plain.md#a', 'it has no headings'],
    ['gone.md#a', 'no such file'],
    ['loop.md#a', 'includes itself'],
    ['parts/guide.md#tea lines: 1', 'not both']
  ])('%s is an error', (rest, reason) => {
    expect(() => include(rest)).toThrow(reason)
  })
})

describe.each(['#brewing', ' lines: 8-16'])('guide.md%s', (part) => {
  folder.write(`page${part.length}.kaku`, `(include: parts/guide.md${part})\n\n[pot] [^heat]`)
  const {stdout, stderr} = folder.kaku([`page${part.length}.kaku`, '--include', '--gfm'])

  test('resolves references and footnotes from the whole file, and lends them to no other', () => {
    expect(stdout.match(/(?<=(?:href|src)=")[^"#]+/g)).toEqual([
      'parts/pots.md',
      'parts/cup.png',
      'parts/steam.png',
      '/book'
    ])
    expect(wordsOf(stdout)).toBe(
      'Brewing Use a pot and .1 Green &#x26; white Cooler. [pot] [^heat] Footnotes Not boiling.2 See the book.'
    )
  })

  test('has the warnings of what it takes, and no others', () => {
    expect(stderr.match(/\d+:\d+(?=.*missing-alt)/)).toEqual(expect.arrayContaining(['35:29']))
    expect(stderr.match(/missing-alt/g)).toHaveLength(1)
  })
})

describe('a range of lines', () => {
  test('brings its references into a line of text', () => {
    expect(html('# A (include: /parts/guide.md lines: 22)')).toMatch(
      /^<h1>A Dry, in a <a href="[^"]*parts\/pots.md">pot<\/a>.<\/h1>$/
    )
  })

  test('is read alone, even from inside a fence', () => {
    expect(include('fence.md lines: 2-5')).toBe(
      '<p><a href="/a">a</a> <em>b</em>\n<a href="/c">c</a></p>'
    )
  })
})
