import {micromark} from 'micromark'
import {gfm, gfmHtml} from 'micromark-extension-gfm'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import {expect, test} from 'vitest'

const options = {extras: true}

test.each(['1', 'a-long-label'])('a footnote %j can start with a list of definitions', (label) => {
  const html = micromark(`x[^${label}]\n\n[^${label}]: ? a\n    ? b :\n      c`, {
    extensions: [gfm(), kaku(options)],
    htmlExtensions: [gfmHtml(), kakuHtml(options)]
  })

  expect(html).toMatch(/<dt>a<\/dt>\s*<dt>b<\/dt>\s*<dd>\s*<p>c/)
})
