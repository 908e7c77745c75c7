import {expect, test} from 'vitest'
import {relativePath} from '../dist/relative-path.js'

test.each([
  ['/C:/site', '/c:/site/img/a.png', 'img/a.png'],
  ['/c:/site/posts', '/C:/site/Img/A.png', '../Img/A.png'],
  ['/c:/', '/C:/a.png', 'a.png'],
  ['/C/site', '/c/site/a.png', '../../c/site/a.png']
])('from a page in %s, a dropped %s is %s', (folder, file, expected) => {
  expect(relativePath(folder, file)).toBe(expected)
})
