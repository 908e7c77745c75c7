import {micromark, parse, postprocess, preprocess} from 'micromark'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import {expect, test} from 'vitest'

test('exports', async () => {
  expect(Object.keys(await import('micromark-extension-kaku')).sort()).toEqual([
    'cleanSpellingOf',
    'defineTag',
    'h',
    'isCut',
    'kaku',
    'kakuHtml',
    'keyOf',
    'readingOf'
  ])
})

test.each([
  [{dialect: 'md'}, 'Unknown dialect `md`, expected one of: mixed, kaku'],
  [{disabled: []}, 'Unknown option `disabled`, expected one of: dialect, disable, labels, tags'],
  [{disable: ['links']}, 'expected one of: link, image, video, audio, quote, details, abbr'],
  [{disable: 'link'}, 'Expected option `disable` to be of type array'],
  [{labels: {side: 'a'}}, 'Unknown label `side`, expected one of: aside, details, taskOpen'],
  ['kaku', 'Expected options to be an object']
])('%j is a TypeError', (options, message) => {
  for (const factory of [kaku, kakuHtml]) {
    expect(() => factory(options)).toThrow(TypeError)
    expect(() => factory(options)).toThrow(message)
  }
})

test('each part of a tag is a token', () => {
  const chunks = preprocess()('(video: a.mp4 g figcaption: b)', undefined, true)
  const tokens = postprocess(
    parse({extensions: [kaku()]})
      .document()
      .write(chunks)
  )
    .filter(([kind, {type}]) => kind === 'enter' && /^kaku(?!Space|Split|Tag)/.test(type))
    .map(([, token, context]) => `${token.type} ${context.sliceSerialize(token)}`)

  expect(tokens).toEqual([
    'kakuOpener (',
    'kakuName video:',
    'kakuAddress a.mp4',
    'kakuFlag g',
    'kakuKey figcaption:',
    'kakuMarkup b',
    'kakuMarker )'
  ])
})

test('a label is text', () => {
  const options = {labels: {aside: '<b>'}}
  expect(
    micromark('< a >', {extensions: [kaku(options)], htmlExtensions: [kakuHtml(options)]})
  ).toBe('<aside><p>&lt;b&gt;</p>a</aside>')
})
