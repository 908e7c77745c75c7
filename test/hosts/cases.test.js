import {kakuSchema} from 'mdast-util-kaku-to-hast'
import {createElement} from 'react'
import Markdown from 'react-markdown'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import remarkKaku from 'remark-kaku'
import {describe, expect, test} from 'vitest'
import {cases} from '../support/cases.js'
import {normalize} from '../support/html.js'
import {pipeline} from '../support/paths.js'
import {markup, mdxElement} from '../support/react.js'

const except = (...names) => cases.filter(({name}) => !names.includes(name))
// React itself blocks script addresses.
const inReact = except('dangerous protocols allowed')

describe('MDX', () => {
  // Braces are MDX's, and it has neither indented code nor autolinks.
  const expressible = inReact.filter(
    ({input, name}) =>
      !input.includes('{') && !['indented code stays', 'autolink stays'].includes(name)
  )

  test.each(expressible)('$title', ({input, html, options}) => {
    expect(markup(mdxElement(input, {remarkPlugins: [[remarkKaku, options]]}))).toBe(
      normalize(html)
    )
  })
})

describe('react-markdown', () => {
  test.each(inReact)('$title', ({input, html, options}) => {
    const props = {remarkPlugins: [[remarkKaku, options]], urlTransform: (url) => url}
    expect(markup(createElement(Markdown, props, input))).toBe(normalize(html))
  })
})

describe('the sanitiser', () => {
  const sanitized = (source, options, schema = kakuSchema) =>
    normalize(
      String(
        pipeline([[remarkKaku, options]], [rehypeRaw, [rehypeSanitize, schema]]).processSync(source)
      )
    )

  // The default schema stops these schemes, so ours does.
  test.each(except('dangerous protocols allowed', 'other schemes', 'data image'))(
    '$title',
    ({input, html, options}) => {
      expect(sanitized(input, options)).toBe(normalize(html))
    }
  )

  test.each([
    [
      '<video src="javascript:a" onplay="b" poster="javascript:c" style="d" class="e" preload="auto"></video>',
      '<p><video class=""></video></p>'
    ],
    [
      '<aside class="a" onclick="b"><script>c</script><iframe src="d"></iframe></aside>',
      '<aside class=""></aside>'
    ],
    ['<span class="a" aria-hidden="true">b</span>', '<p><span class="">b</span></p>'],
    ['(link: gemini://a text: b)', '<p><a>b</a></p>']
  ])('stops %s', (source, html) => {
    expect(sanitized(source)).toBe(normalize(html))
  })
})
