import {createElement} from 'react'
import Markdown from 'react-markdown'
import remarkKaku from 'remark-kaku'
import {describe, expect, test} from 'vitest'
import {cases} from '../support/cases.js'
import {normalize} from '../support/html.js'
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
