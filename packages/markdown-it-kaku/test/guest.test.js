// The plugin beside a site's own hooks and plugins.
import {createRequire} from 'node:module'
import {katex} from '@mdit/plugin-katex'
import vscodeKatex from '@vscode/markdown-it-katex'
import attrs from 'markdown-it-attrs'
import footnote from 'markdown-it-footnote'
import kaku, {h} from 'markdown-it-kaku'
import {describe, expect, test} from 'vitest'
import {normalize} from '../../../test/support/html.js'
import {versions} from './engines.js'

describe.each(versions)('%s', (_, Engine) => {
  const inEitherOrder = (plugin) => [
    new Engine().use(plugin).use(kaku),
    new Engine().use(kaku).use(plugin)
  ]

  test('`require` gives the plugin, with the other exports on it', () => {
    const required = createRequire(import.meta.url)('markdown-it-kaku')

    expect(new Engine().use(required).render('+ a')).toContain('<ol>')
    expect([required.default, required.h]).toEqual([required, expect.any(Function)])
  })

  test("the site's link hooks get each address of a tag", () => {
    const source = '(link: /a text: A) (video: /b.mp4 fallback: /secret.webm)'
    const [strict, open] = [false, true].map((allowDangerousProtocol) =>
      Object.assign(new Engine().use(kaku, {extras: true, allowDangerousProtocol}), {
        normalizeLink: (address) => `/base${address}`,
        validateLink: (address) => !address.includes('secret')
      })
    )
    const addressesIn = (html) => html.match(/(?<=(?:href|src)=")[^"]*/g)
    const env = {}

    expect(addressesIn(strict.render(source, env))).toEqual(['/base/a', '/base/b.mp4', ''])
    expect(env.kakuWarnings).toMatchObject([{ruleId: 'unsafe-address'}])
    expect(addressesIn(open.render(source)).at(-1)).toBe('/base/secret.webm')
    expect(new Engine().use(kaku).render('(image: data:image/avif;base64,AA alt:)')).toContain(
      'avif'
    )
  })

  test('used twice, the later options count', () => {
    const tags = {kbd: {value: 'string', element: (key) => h('kbd', {}, key)}}
    const md = new Engine().use(kaku, {dialect: 'kaku'}).use(kaku, {tags})

    expect(normalize(md.render('<\n*a* ~b~ (kbd: c)\n>'))).toBe(
      normalize('<aside><p>Side note</p><p><em>a</em> <del>b</del> <kbd>c</kbd></p></aside>')
    )
  })

  test('an `env` may be frozen, or serve many pages', () => {
    const md = new Engine().use(kaku)
    const env = {}

    expect(md.render('(image: a.png)', Object.freeze({}))).toContain('<img')
    md.render('(image: a.png)', env)
    md.render('(details: a author: b summary:)', env)
    md.renderInline('a title', env)
    expect(env.kakuWarnings.map(({ruleId}) => ruleId)).toEqual(['missing-summary'])
  })

  test('markdown-it-footnote keeps its link back, and numbers notes as they are shown', () => {
    const source =
      'a[^a]\n\n(quote: author: b[^c]\nc[^b]\n)\n\n[^a]: As (quote: q author: r) says.\n[^b]: B\n[^c]: C'

    for (const md of inEitherOrder(footnote)) {
      const html = md.render(source)

      expect(html.match(/\[\d]/g)).toEqual(['[1]', '[2]', '[3]'])
      expect(html).toMatch(/<\/figure>\s*<p>says\. <a href="#fnref1"[^>]*>[^<]*<\/a><\/p>\s*<\/li>/)
    }
  })

  test('markdown-it-attrs puts a class on a figure', () => {
    for (const md of inEitherOrder(attrs)) {
      expect(normalize(md.render('> (image: a.png alt: A figcaption: B){.wide}'))).toBe(
        normalize(
          '<blockquote><figure class="wide"><img src="a.png" alt="A"><figcaption>B</figcaption></figure></blockquote>'
        )
      )
    }
  })

  test.each([katex, vscodeKatex.default ?? vscodeKatex])('no tag ends in a formula', (plugin) => {
    for (const md of inEitherOrder(plugin))
      expect(md.render('(link: /a text: $[0,1)$)')).toMatch(
        /^<p><a href="\/a"><span class="katex">.*<\/span><\/a><\/p>/s
      )
  })
})
