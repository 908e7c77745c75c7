import rehypeStringify from 'rehype-stringify'
import remarkKaku from 'remark-kaku'
import lite from 'remark-kaku/lite'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {pipeline} from '../../../test/support/paths.js'

const labels = ({path, lang}) =>
  lang === 'fr' || path?.includes('fr/') ? {aside: 'Aparté'} : undefined
const french = '---\ntitle: A\nlang: "fr"\n---\n\n< a >'
const labelOf = (html) => /<aside>\s*<p>(.*?)</.exec(html)[1]

test.each([remarkKaku, lite])('in remark, each file gets its own', (plugin) => {
  const processor = pipeline([[plugin, {labels}]])
  const files = [
    french,
    '< a >',
    {path: 'fr/a.md', value: '< a >'},
    {data: {matter: {lang: 'fr'}}, value: '< a >'}
  ]

  expect(files.map((file) => labelOf(processor.processSync(file)))).toEqual([
    'Aparté',
    'Side note',
    'Aparté',
    'Aparté'
  ])
})

test.each([remarkKaku, lite])('the plugin may stand before the parser', (plugin) => {
  const processor = unified()
    .use(plugin, {labels})
    .use(remarkParse)
    .use(remarkRehype)
    .use(rehypeStringify)
  expect(labelOf(processor.processSync(french))).toBe('Aparté')
})
