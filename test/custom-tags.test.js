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
    warnings('(youtube: a)\n\n(note: a Title: b more: file:c)', {tags}).map(({ruleId}) => ruleId)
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

test.each([
  ['open:', '<details>'],
  ['open: yes', '<details open="yes">']
])('a string key for a boolean attribute: %j', (key, tag) => {
  const tags = {details: {keys: {open: 'string'}}}
  expectHtml(`(details: a summary: b ${key})`, `${tag}<summary>b</summary>a</details>`, {tags})
})

test('where no component can run, a tag is its `element`, or else an element with slots', () => {
  const card = {
    value: 'markup',
    keys: {title: 'markup', icon: 'string'},
    block: true,
    component: 'Card'
  }
  const source = '(card: a title: _b_ icon: c)'

  expectHtml(source, '<Card icon="c">a<span slot="title"><em>b</em></span></Card>', {tags: {card}})
  expectHtml(source, '<div icon="c">a<em>b</em></div>', {tags: {card: {...card, element: 'div'}}})
})
