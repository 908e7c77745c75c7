// The keys that `extras` adds, on every path.
import {check, convert, format, h, render} from 'kaku-markup'
import {kakuAddresses} from 'mdast-util-kaku'
import {kakuSchema} from 'mdast-util-kaku-to-hast'
import rehypeSanitize from 'rehype-sanitize'
import remarkKaku from 'remark-kaku'
import {describe, expect, test} from 'vitest'
import {normalize} from './support/html.js'
import {expectHtml, parse, pipeline, write} from './support/paths.js'

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  test.each([
    [
      '(link: /a text: A target: _blank rel: me class: b c)',
      '<p><a href="/a" target="_blank" rel="me" class="b c">A</a></p>'
    ],
    [
      '(image: a.png alt: A width: 6 height: 4 class: b title: T link: /c caption: _D_)',
      '<figure><a href="/c"><img src="a.png" alt="A" width="6" height="4" class="b" title="T"></a><figcaption><em>D</em></figcaption></figure>'
    ],
    ['(image: a.png alt: A link: /c)', '<p><a href="/c"><img src="a.png" alt="A"></a></p>'],
    [
      '(video: a.mp4 poster: b.png width: 6 height: 4)',
      '<p><video controls preload="metadata" src="a.mp4" type="video/mp4" poster="b.png" width="6" height="4"></video></p>'
    ],
    [
      '(video: a.mp4 poster: javascript:b)',
      '<p><video controls preload="metadata" src="a.mp4" type="video/mp4" poster=""></video></p>'
    ],
    [
      '(image: a.png alt: A link: javascript:b class: "><b>)',
      '<p><a href=""><img src="a.png" alt="A" class="&quot;><b>"></a></p>'
    ],
    [
      '(video: a.webm loop muted captions: a.en.vtt, <my a.pt-BR.vtt>,b.old.vtt fallback: /w_1,h_2/a.mp4 caption: C)',
      '<figure><video controls loop muted preload="metadata"><source src="a.webm" type="video/webm"><source src="/w_1,h_2/a.mp4" type="video/mp4"><track kind="captions" src="a.en.vtt" srclang="en"><track kind="captions" src="my%20a.pt-BR.vtt" srclang="pt-BR"><track kind="captions" src="b.old.vtt" label="b.old"></video><figcaption>C</figcaption></figure>'
    ],
    [
      '(video: a.mp4 autoplay controls poster: b.png fallback: a.ogv)',
      '<p><video controls autoplay playsinline loop muted preload="metadata" poster="b.png"><source src="a.mp4" type="video/mp4"><source src="a.ogv" type="video/ogg"></video></p>'
    ],
    [
      '(audio: a.ogg loop fallback: a.mp3, javascript:b)',
      '<p><audio controls loop preload="metadata"><source src="a.ogg" type="audio/ogg"><source src="a.mp3" type="audio/mpeg"><source src="" type="audio/mpeg"></audio></p>'
    ],
    [
      '(video: a.mp4 figcaption: Turn on captions: they help)',
      '<figure><video controls preload="metadata" src="a.mp4" type="video/mp4"></video><figcaption>Turn on captions: they help</figcaption></figure>'
    ],
    ['(details: A open: true summary: B)', '<details open><summary>B</summary>A</details>'],
    ['(details: summary: B open: false\nA\n)', '<details><summary>B</summary><p>A</p></details>'],
    [
      '(details: summary: B\nopen: 9 to 5\n)',
      '<details><summary>B</summary><p>open: 9 to 5</p></details>'
    ]
  ])('with extras, %j', (source, html) => {
    const extras = {dialect, extras: true}
    const sanitised = pipeline([[remarkKaku, extras]], [[rehypeSanitize, kakuSchema]]).processSync(
      source
    )

    expectHtml(source, html, extras)
    expect(normalize(render(format(source, extras), extras))).toBe(normalize(html))
    expect(
      normalize(String(pipeline().processSync(convert(source, {...extras, to: 'markdown'}))))
    ).toBe(normalize(html))
    expect(normalize(String(sanitised))).toBe(normalize(html))
    expect(check(source, extras).map(({ruleId}) => ruleId)).toEqual(
      source.includes('script') ? ['unsafe-address'] : []
    )
  })
})

test.each([
  '(video: a.mp4 loop)',
  '(video: a.mp4 autoplay muted figcaption: C)',
  '(audio: a.mp3 controls)',
  '(audio: a.mp3 caption: C)',
  '(audio: a.mp3 fallback: a.ogg)',
  '(video: a.mp4 figcaption: C captions: a.en.vtt, a.fr.vtt)',
  '(details: A summary: B open: true)'
])('without extras, %j gets one warning, which names the option', (source) => {
  for (const dialect of ['mixed', 'kaku'])
    expect(check(source, {dialect}).map(({reason}) => reason)).toEqual([
      expect.stringContaining('`extras`')
    ])
})

test('a site that has declared one of these keys keeps its own', () => {
  const tags = {video: {keys: {captions: 'string', loop: 'string'}}}

  expectHtml(
    '(video: a.mp4 captions: on loop: 2)',
    '<p><video controls preload="metadata" src="a.mp4" type="video/mp4" captions="on" loop="2"></video></p>',
    {extras: true, tags}
  )
})

test('a custom tag takes lists of addresses, each of which is made safe and can be replaced', () => {
  const gallery = {
    value: 'addresses',
    keys: {more: 'addresses'},
    element: (first, {more = []}) =>
      h('span', {}, ...[...first, ...more].map((src) => h('img', {src, alt: ''})))
  }
  const options = {tags: {gallery}}
  const source = '(gallery: a.png, <b c.png> more: d.png, javascript:e)'
  const images = (...names) =>
    `<p><span>${names.map((name) => `<img src="${name}" alt="">`).join('')}</span></p>`
  const tree = parse(source, options)

  expectHtml(source, images('a.png', 'b%20c.png', 'd.png', ''), options)
  for (const {url, replace} of kakuAddresses(tree, options))
    if (url.endsWith('.png')) replace(`/${url}`)
  expect(write(tree, options)).toBe('(gallery: /a.png, </b c.png> more: /d.png, javascript:e)\n')
})

test.each([
  ['(details: A summary: B open: yes)', /write `open: true`/],
  ['(video: a.mp4 captions: a.en.vtt a.fr.vtt)', /with commas between/]
])('with extras, %j gets its fix', (source, reason) => {
  expect(check(source, {extras: true})).toMatchObject([{reason: expect.stringMatching(reason)}])
})
