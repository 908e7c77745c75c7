import {expect, test} from 'vitest'
import {builtInTags} from '../packages/kaku-language/dist/tags/built-in.js'
import {tags} from './examples/custom-tags.js'
import {cases} from './support/cases.js'
import {expectHtml, parse, warnings} from './support/paths.js'

test('a custom tag has a node, warnings, and a name for `disable`', () => {
  expect(parse('(youtube: a title: B)', {tags}).children).toMatchObject([
    {type: 'kakuTag', name: 'youtube', argument: 'a', attributes: {title: 'B'}}
  ])
  expect(
    warnings('(youtube: a)\n\n(note: x titel: b more: file:c)', {tags}).map(({ruleId}) => ruleId)
  ).toEqual(['missing-title', 'unsafe-address', 'mistyped-key'])
  expectHtml('(kbd: a)', '<p>(kbd: a)</p>', {tags, disable: ['kbd']})
})

test('an image stays a standard node inside a custom element', () => {
  const [figure] = parse('(image: a.png alt: A caption: C link: /b)', {tags}).children
  expect(figure).toMatchObject({
    type: 'kakuFigure',
    children: [{type: 'link', url: '/b', children: [{type: 'image', url: 'a.png'}]}, {}]
  })
})

test('the built-in declarations, given as custom tags, do all that the built-in tags do', () => {
  const names = Object.keys(builtInTags)
  const copies = Object.fromEntries(
    names.map((name) => [`x${name}`, {...builtInTags[name], node: undefined}])
  )
  const opener = new RegExp(`\\((?=(?:${names.join('|')}):)`, 'gi')
  const usable = cases.filter(({html, options}) => !html.match(opener) && !options.disable)

  expect(usable.length).toBeGreaterThan(250)

  for (const {input, html, warns, options} of usable) {
    const source = input.replace(opener, '(x')
    expectHtml(source, html, {...options, tags: copies, disable: names})
    expect(warnings(source, {...options, tags: copies}).length > 0).toBe(warns)
  }
})
