import {parseRelativeUrl} from 'kaku-language'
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
