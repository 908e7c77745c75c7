import {defineTag, h, resolveSettings} from 'kaku-language'
import {expect, test} from 'vitest'
import {expectHtml, warnings} from '../../../test/support/paths.js'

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
  [{video: {keys: {a: {kind: 'string', aliases: ['b']}, b: 'string'}}}, /`video`.*`b`/],
  [{video: {keys: {a: {kind: 'string', from: 'poster'}}}}, /`video`.*`from`/],
  [{link: {keys: {text: 'string'}}}, /`link`.*`string`.*markup/]
])('%j is refused', (declarations, message) => {
  expect(() => resolveSettings({tags: declarations})).toThrow(TypeError)
  expect(() => resolveSettings({tags: declarations})).toThrow(message)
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
  ['(badge: New)', '<b class="info">new</b>'],
  ['(badge: nwe tone:)', '(badge: nwe tone:)', 'invalid-value', 'nwe', 'new'],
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
  ['(box: Mind the tone: it\nmatters.)', 'Mind the tone: it matters.', []],
  ['(box: Mind the tone: it matters a\nlot)', 'Mind the tone: it matters a lot', []],
  ['(box: Mind the tone: one rule: be kind)', 'Mind the tone: one rule: be kind', []],
  ['(box: Mind the tone: (yes) it matters)', 'Mind the tone: (yes) it matters', []],
  ['(box: Hot tone: very\nsafe)', 'Hot', []],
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

test('a key that is left empty is not refused', () => {
  expect(warnings('(badge: new tone: since:)', {tags: badge})).toEqual([])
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
