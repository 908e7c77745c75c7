import {defineTag, h, kaku} from 'micromark-extension-kaku'
import {expect, test} from 'vitest'
import example from '../examples/custom-tags/kaku.config.js'
import {builtInTags} from '../packages/kaku-language/dist/tags/built-in.js'
import {cases} from './support/cases.js'
import {expectHtml, parse, warnings} from './support/paths.js'

const tags = {
  ...example.tags,
  kbd: defineTag({value: 'markup', element: 'kbd'}),
  note: defineTag({
    value: 'markup',
    keys: {title: {kind: 'markup', required: true}, more: 'address'},
    block: true,
    element: (text, {title, more}) =>
      h(
        'section',
        {dataMore: more},
        title && h('h2', {}, more ? h('a', {href: more}, title) : title),
        text
      )
  }),
  forgetful: defineTag({value: 'string', keys: {text: 'markup'}, element: () => h('br')})
}

test.each([
  [
    '(youtube: a title: "B")',
    '<iframe src="https://www.youtube-nocookie.com/embed/a" title="&quot;B&quot;"></iframe>'
  ],
  ['a (youtube: b) c', '<p>a (youtube: b) c</p>'],
  ['(link: /a text: b target: _blank)', '<p><a href="/a" target="_blank">b</a></p>'],
  [
    '(image: a.png alt: A link: /b class: c d)',
    '<p><a href="/b"><img src="a.png" alt="A" class="c d"></a></p>'
  ],
  [
    '(image: a.png alt: A caption: _C_ link: javascript:b)',
    '<figure><a href=""><img src="a.png" alt="A"></a><figcaption><em>C</em></figcaption></figure>'
  ],
  ['Press (kbd: _Esc_).', '<p>Press <kbd><em>Esc</em></kbd>.</p>'],
  ['a (note: b title: C) d', '<p>a</p><section><h2>C</h2>b</section><p>d</p>'],
  [
    '(note: title: [C](/c)\n+ a\nmore: /b\n)',
    '<section data-more="/b"><h2><a href="/b">[C](/c)</a></h2><ol><li>a</li></ol></section>'
  ],
  ['(forgetful: a text: kept)', '<p><span><br>kept</span></p>']
])('%j', (source, html) => expectHtml(source, html, {tags}))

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
  [{Bad: {value: 'string', element: 'a'}}, /`Bad`.*lower-case/],
  [{a: null}, /`a`.*object/],
  [{a: {element: 'b'}}, /`a`.*`value`/],
  [{a: {value: 'url', element: 'b'}}, /`a`.*`url`.*address, addresses, string, markup/],
  [{a: {value: 'string'}}, /`a`.*`element`/],
  [{a: {value: 'string', element: 'b c="d"'}}, /`a`.*`element`/],
  [{a: {value: 'string', element: 'b', key: {}}}, /`a`.*`key`.*keys/],
  [{a: {value: 'string', element: 'b', keys: {c: 'text'}}}, /`a`.*`text`/],
  [{a: {value: 'markup', element: 'b', keys: {c: 'flag'}}}, /`a`.*flag `c`/],
  [{a: {value: {kind: 'markup', oneOf: ['b']}, element: 'b'}}, /`a`.*`oneOf`.*string/],
  [{a: {value: {kind: 'string', oneOf: ['b'], default: 'c'}, element: 'b'}}, /`a`.*`default` `c`/],
  [{video: {keys: {g: 'string'}}}, /`video`.*`g`/],
  [{link: {keys: {text: 'string'}}}, /`link`.*`string`.*markup/]
])('%j is refused', (declarations, message) => {
  expect(() => kaku({tags: declarations})).toThrow(TypeError)
  expect(() => kaku({tags: declarations})).toThrow(message)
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

const badge = {
  badge: defineTag({
    value: {kind: 'string', oneOf: ['new', 'old']},
    keys: {
      tone: {kind: 'string', oneOf: ['info', 'warning'], default: 'info'},
      since: {
        kind: 'string',
        validate: (year) => (/^\d{4}$/.test(year) ? undefined : 'give a year')
      }
    },
    element: (age, {tone, since}) => h('b', {className: [tone], title: since}, age)
  })
}

test.each([
  ['(badge: new)', '<b class="info">new</b>'],
  ['(badge: old tone: warning since: 1999)', '<b class="warning" title="1999">old</b>'],
  ['(badge: new tone: warnign)', '<b class="info">new</b>', 'invalid-value', 'warnign', 'warning'],
  ['(badge: New tone:)', '(badge: New tone:)', 'invalid-value', 'New', 'new'],
  ['(badge: new since: May)', '<b class="info" title="May">new</b>', 'invalid-value'],
  ['It is (badge: new)', 'It is (badge: new)', 'tag-as-prose'],
  ['It is (badge: of honour)', 'It is (badge: of honour)']
])('choices, defaults and checks: %j', (source, html, ruleId, actual, fix) => {
  expectHtml(source, `<p>${html}</p>`, {tags: badge})
  expect(warnings(source, {tags: badge})).toMatchObject(
    ruleId ? [{ruleId, actual, expected: fix && [fix]}] : []
  )
})

test.each([
  ['(box: Mind the tone: it matters.)', 'Mind the tone: it matters.', []],
  ['(box:\nHi\ntone: it matters.\n)', '<p>Hi tone: it matters.</p>', []],
  ['(box: tone: danger Hot stove!)', 'tone: danger Hot stove!', ['invalid-value']],
  ['(box: Hot tone: very safe)', 'Hot', []]
])('a key with choices takes no words of the text: %j', (source, inside, ruleIds) => {
  const keys = {tone: {kind: 'string', oneOf: ['very safe', 'danger']}}
  const own = {
    tags: {box: {value: 'markup', keys, block: true, element: (text) => h('div', {}, text)}}
  }

  expectHtml(source, `<div>${inside}</div>`, own)
  expect(warnings(source, own).map(({ruleId}) => ruleId)).toEqual(ruleIds)
})

test.each([
  [undefined, '<p><b>a b</b> c (x: d)</p>', 1],
  [true, '<p><b>a b</b> c <b>d</b></p>', 0],
  [false, '<p>(x: a b) c (x: d)</p>', 0]
])('with `bare: %s`', (bare, html, count) => {
  const own = {tags: {x: {value: 'markup', keys: {title: 'string'}, bare, element: 'b'}}}

  expectHtml('(x: a b)\nc (x: d)', html, own)
  expect(warnings('(x: a b)\nc (x: d)', own)).toHaveLength(count)
})
