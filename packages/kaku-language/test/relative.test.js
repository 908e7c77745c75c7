import {kindOfAddress, parseRelativeUrl} from 'kaku-language'
import {expect, test} from 'vitest'

test.each([
  ['a%20b.md?c#d?e', 'a b.md', 'a%20b.md', '?c', '#d?e'],
  ['../a/b:c.png', '../a/b:c.png', '../a/b:c.png', '', ''],
  ['100%%E9.png', '100%%E9.png', '100%%E9.png', '', ''],
  ['#a', '', '', '', '#a'],
  ['', '', '', '', '']
])('%j is relative', (url, path, typedPath, query, fragment) => {
  expect(parseRelativeUrl(url)).toEqual({path, typedPath, query, fragment})
})

test.each(['HTTPS://a', 'mailto:a', '//a', '/a', '{{ a }}/b', '{% a %}', '%7B%7Ba%7D%7D'])(
  '%j is not relative',
  (url) => {
    expect(parseRelativeUrl(url)).toBeUndefined()
  }
)

test.each(
  Object.entries({
    file: ['a.png', './@a.png', '%40a.png', 'a/$b.png', '#a\\b', ''],
    route: ['/', '/b/', '/@a'],
    alias: [
      '@/a.png',
      '@site/a',
      '~/a.png',
      '$lib/a.png',
      // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a site's template
      '${base}/a.png',
      'a/$%7Bb%7D',
      '/{{ a }}',
      '%7Blogo%7D'
    ],
    remote: ['https://a', '//a', 'mailto:a'],
    nothing: [
      'img\\a.png',
      '%2F%2Fhost/a.png',
      '%5C%5Chost%5Ca',
      '/%2Fhost/a',
      'C%3A/a.png',
      'a%00'
    ]
  }).flatMap(([kind, urls]) => urls.map((url) => [url, kind]))
)('%j is of the kind %s', (url, kind) => {
  expect(kindOfAddress(url)).toBe(kind)
  expect(!!parseRelativeUrl(url)).toBe(kind === 'file')
})
