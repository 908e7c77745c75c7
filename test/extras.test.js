// The keys that `extras` adds, on every path.
import {check, convert, format, render} from 'kaku-markup'
import {kakuSchema} from 'mdast-util-kaku-to-hast'
import rehypeSanitize from 'rehype-sanitize'
import remarkKaku from 'remark-kaku'
import {describe, expect, test} from 'vitest'
import {normalize} from './support/html.js'
import {expectHtml, pipeline} from './support/paths.js'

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
      '(image: a.png alt: link: javascript:b class: "><b>)',
      '<p><a href=""><img src="a.png" alt="" class="&quot;><b>"></a></p>'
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
