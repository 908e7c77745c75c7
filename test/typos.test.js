// Warnings about typos and their fixes, which `check`, remark and markdown-it agree on.
import {check} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {fix} from '../packages/kaku-markup/dist/check/fix.js'
import {createRandom, generate} from './fuzz/generate.js'
import {markdownIt, warnings} from './support/paths.js'

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  const options = {dialect}

  test.each([
    ['(link: /a text: Tea target: _blank)', 'unknown-key', /`target:`.*`extras`/],
    ['(image: a.png width: 600)', 'unknown-key', /`width:`.*`extras`/],
    ['(image: a.png alt: A class: float-left wide)', 'unknown-key', /`class:`/],
    ['(link: /a rel: nofollow noopener text: A)', 'unknown-key', /`rel:`/],
    ['(link: /a text: A popup: yes)', 'unknown-key', /`popup:`.*remove it/],
    ['(video: a.mp4 poster: a.jpg)', 'unknown-key', /`poster:`/],
    [
      '(image: a.png caption: Cup)',
      'mistyped-key',
      /`figcaption:`.*`extras`/,
      '(image: a.png figcaption: Cup)'
    ],
    [
      '> (quote: Hi\n> autor: A source: B)',
      'mistyped-key',
      /`author:`/,
      '> (quote: Hi\n> author: A source: B)'
    ],
    [
      '(video: a.mp4 autoplay: true)',
      'flag-with-value',
      /drop `: true`/,
      '(video: a.mp4 autoplay)'
    ],
    [
      '(video: a.mp4 autoplay: no figcaption: A)',
      'flag-with-value',
      /leave/,
      '(video: a.mp4 figcaption: A)'
    ],
    ['(link: /a text : Thé)', 'spaced-key', /`text:`/, '(link: /a text: Thé)'],
    [
      '(image: a.png alt: A figcaption\u202f: B)',
      'spaced-key',
      /`figcaption:`/,
      '(image: a.png alt: A figcaption: B)'
    ],
    ['(quote:\nHi\nauthor : A\n)', 'spaced-key', /`author:`/, '(quote:\nHi\nauthor: A\n)'],
    ['(link : /a text: A)', 'spaced-key', /`\(link:`/, '(link: /a text: A)'],
    [
      '\ufeff😀\r\n(imgae: a.png alt: A)',
      'mistyped-tag',
      /did you mean `image`/,
      '\ufeff😀\r\n(image: a.png alt: A)'
    ],
    [
      '(qute: A (video: a.mp4 figcaption: B)\nC author: D)',
      'mistyped-tag',
      /`quote`/,
      '(quote: A (video: a.mp4 figcaption: B)\nC author: D)'
    ],
    ['(detials: summary: A\n+ b\n)', 'mistyped-tag', /`details`/, '(details: summary: A\n+ b\n)'],
    ['(video: https://www.youtube.com/watch?v=a)', 'page-as-media', /a page, and no video file/],
    ['<div>\n(image: a.png alt: A)\n</div>', 'tag-in-html', /leave a blank line/]
  ])('%j gets one warning', (source, ruleId, reason, fixed = source) => {
    const env = {}
    const messages = check(source, options)

    expect(messages).toMatchObject([{ruleId, reason: expect.stringMatching(reason)}])
    expect(warnings(source, options)).toMatchObject([{ruleId, expected: messages[0].expected}])
    expect(fix(source, options)).toBe(fixed)

    markdownIt(options).render(source, env)
    expect(env.kakuWarnings).toMatchObject([
      {ruleId, line: messages[0].line, column: messages[0].column}
    ])
  })

  test.each([
    '(link: /a text: Part 2: the road)',
    '(link: /a text: World class: a story)',
    '(link: /a text: Our target: peace)',
    '(image: a.png alt: The title: Dune)',
    '(quote: Voici la source : un livre author: Anon)',
    '(note: see below) (links: https://example.com) (line: 3) (quota: 5)',
    '<!-- (image: a.png alt: A) -->',
    '<pre>\n(image: a.png alt: A)\n</pre>',
    '<div title="(link: /a)">\n(Image: NASA) <code>(link: /a)</code>\n</div>',
    '`(imgae: a.png alt: A)` \\(imgae: a.png alt: A)',
    '(video: https://player.vimeo.com/a.mp4)'
  ])('%j gets none', (source) => {
    expect(check(source, options)).toEqual([])
  })

  test('fixing twice is fixing once, and touches no file without a warning', () => {
    for (let seed = 0; seed < 60; seed++) {
      const source = generate(createRandom(seed))
        .replace('text:', 'txt:')
        .replace('(image:', '(imge:')
      const fixed = fix(source, options)

      expect(fix(fixed, options)).toBe(fixed)
      if (check(source, options).length === 0) expect(fixed).toBe(source)
    }
  })
})

test('a fix stays out of a formula', () => {
  expect(fix('$(imgae: a.png alt: A)$', {})).toBe('$(imgae: a.png alt: A)$')
})

test('a table is reported where GFM is known to be off', () => {
  const ruleIds = (options) =>
    check('a\n| b |\n| - |', options).map(({line, ruleId}) => `${line} ${ruleId}`)

  expect([{gfm: false}, {}, {gfm: true}].map(ruleIds)).toEqual([['2 table-without-gfm'], [], []])
})

test('a tag is not renamed to one that would warn', () => {
  const source = 'See (vimeo: https://vimeo.com/1 width: 400)'

  expect(check(source, {extras: true})).toMatchObject([{ruleId: 'mistyped-tag'}])
  expect(fix(source, {extras: true})).toBe(source)
  expect(fix('(vimeo: a.mp4 width: 400)', {extras: true})).toBe('(video: a.mp4 width: 400)')
})
