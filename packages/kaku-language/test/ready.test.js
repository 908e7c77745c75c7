import {callout} from 'kaku-language/tags'
import {expect, test} from 'vitest'
import {readyNames as enable, everyReadyTag} from '../../../test/support/constructs.js'
import {normalize} from '../../../test/support/html.js'
import {expectHtml, paths, warnings} from '../../../test/support/paths.js'

const options = {dialect: 'mixed', enable}
const htmlOf = (source) => normalize(paths.remarkKaku(source, options))

test.each([
  ['(kbd: a)', '<kbd>a</kbd>'],
  ['(abbr: a title: b)', '<abbr title="b">a</abbr>'],
  ['(email: a@b.example)', 'href="mailto:a@b.example"'],
  ['(tel: +1 555 0100)', 'href="tel:+15550100"'],
  ['(tip: a)', '<strong>Tip</strong>'],
  ['(info: A.)', '<strong>Info</strong>'],
  ['(danger: A.)', '<strong>Danger</strong>']
])('%j has %s', (source, html) => {
  expect(htmlOf(source)).toContain(html)
})

test.each([
  ['tel', '+44 (0)20 7946 0958', 'tel:+442079460958'],
  ['tel', '030/123456', 'tel:030123456'],
  ['tel', '+1 555 0100 ext. 12', 'tel:+15550100;ext=12'],
  ['email', 'mailto:a%2Bb@b.example', 'mailto:a%2Bb@b.example', 'a+b@b.example'],
  ['email', '100%25@b.example', 'mailto:100%2525@b.example'],
  ['email', 'a@b.example, c@d.example', 'mailto:a@b.example,c@d.example'],
  [
    'email',
    'a@b.example?subject=Hi there&body=Q&A',
    'mailto:a@b.example?subject=Hi%20there&amp;body=Q%26A',
    'a@b.example'
  ]
])('(%s: %s) leads to %s', (name, value, href, shown = value) => {
  expectHtml(`See (${name}: ${value}).`, `<p>See <a href="${href}">${shown}</a>.</p>`, options)
  expect(warnings(`(${name}: ${value})`, options)).toEqual([])
})

test.each([
  'a@b.example?bcc=c@d.example',
  'mailto:a@b.example?subject=a&to=c@d.example',
  'mailto:a@b.example%0Abcc:c@d.example'
])('%s adds no hidden recipient', (value) => {
  expect(/href="(.*?)"/.exec(htmlOf(`(email: ${value} text: A)`))[1]).not.toMatch(
    /[?;](?:bcc|to)=|%0A/
  )
  expect(warnings(`(email: ${value} text: A)`, options)).toMatchObject([{ruleId: 'invalid-value'}])
})

test('`callout` makes a further kind, and any callout folds', () => {
  const own = {...options, tags: {hint: callout({label: 'Hint'})}, classes: true}
  const title = (name, text) =>
    `<${name} class="kaku-callout-title"><strong>${text}</strong></${name}>`

  expectHtml(
    '(hint: a)',
    `<div class="kaku-callout kaku-hint" role="note">${title('div', 'Hint')}a</div>`,
    own
  )
  expectHtml(
    '(hint: a open: true)\n\n(tip: open: false title: T\nb\n)',
    `<details class="kaku-callout kaku-hint" open>${title('summary', 'Hint')}a</details>
    <details class="kaku-callout kaku-tip" aria-label="Tip">${title('summary', 'T')}<p>b</p></details>`,
    own
  )
})

test("a site's own `open` on a callout stays its own", () => {
  const own = {...options, extras: true, tags: {tip: {keys: {open: 'string'}}}}
  expect(paths.remarkKaku('(tip: a open: wide)', own)).toMatch(/^<div [^>]* open="wide"/)
})

test('a right use of each gets no warning', () => {
  expect(warnings(everyReadyTag, options)).toEqual([])
})

test("a site's own tag of such a name is untouched, and a part of one changes ours", () => {
  const tags = {note: {value: 'string', element: 'b'}, file: {keys: {type: 'string'}}}

  expectHtml(
    '(note: a title: b) (file: c type: d)',
    '<p><b value="a title: b"></b> <a href="c" download type="d">c</a></p>',
    {enable, tags, classes: false}
  )
})

const youtube = 'https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ'
const vimeo = 'https://player.vimeo.com/video/76979871'

test.each([
  ['youtube', 'aqz-KE-bpKQ', youtube],
  [
    'youtube',
    'https://www.youtube.com/watch?list=a&v=aqz-KE-bpKQ&t=90s',
    `${youtube}?start=90&list=a`
  ],
  ['youtube', 'youtu.be/aqz-KE-bpKQ?end=20&autoplay=1', `${youtube}?end=20`],
  [
    'youtube',
    'https://www.youtube.com/embed/live_stream?channel=UC1',
    'https://www.youtube-nocookie.com/embed/live_stream?channel=UC1'
  ],
  ['vimeo', 'https://vimeo.com/76979871?share=copy#t=65.432', `${vimeo}#t=65s`],
  ['vimeo', `${vimeo}?dnt=1`, `${vimeo}?dnt=1`],
  ['youtube', '<https://youtu.be/aqz-KE-bpKQ?si=a&t=1h1m1s>', `${youtube}?start=3661`],
  ['youtube', 'm.youtube.com/shorts/aqz-KE-bpKQ', youtube],
  ['youtube', `${youtube}?start=5`, `${youtube}?start=5`],
  ['vimeo', 'https://vimeo.com/76979871#t=1m2s', `${vimeo}#t=62s`],
  ['vimeo', 'https://vimeo.com/76979871/8272103f6e?share=copy', `${vimeo}?h=8272103f6e`],
  ['vimeo', `${vimeo}?h=8272103f6e`, `${vimeo}?h=8272103f6e`],
  ['vimeo', 'https://vimeo.com/channels/staffpicks/76979871', vimeo]
])('%s plays %s', (name, value, src) => {
  expect(htmlOf(`(${name}: ${value} title: A)`)).toContain(` src="${src}" `)
})

test.each([
  'https://www.youtube.com/@tea',
  'https://www.youtube.com/embed/live_stream',
  'PLbpi6ZahtOH6Blw3RGYpWkSByi_T7Rygb',
  'aqz-KE',
  'https://youtube.com.a.example/watch?v=a',
  'https://a.example/youtu.be/a',
  'https://vimeo.com/1'
])('`youtube` makes a link of %s, and warns', (url) => {
  const source = `(youtube: ${url} title: A)`

  expectHtml(source, `<div><a href="${url}">A</a></div>`, options)
  expect(warnings(source, options)).toMatchObject([{ruleId: 'invalid-value', column: 11}])
})

test('prose stays prose, and silent', () => {
  const prose =
    'A (note: see below) (tip: no) (file: index.js) (email: me) (abbr: HTML) (youtube: a)'

  expect(htmlOf(prose)).toBe(`<p>${prose}</p>`)
  expect(warnings(prose, options)).toEqual([])
  expect(warnings(`${prose}\n(youtube: my channel)`, {dialect: 'mixed'})).toEqual([])
})
