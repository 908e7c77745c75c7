import {expect, test} from 'vitest'
import kaku from '../dist/index.js'
import {createRenderer} from './support.js'

const render = createRenderer()
const tags = {card: {value: 'markup', component: 'Card'}}

test('a tag that is only a component stops a Markdown page, unless that is ignored', async () => {
  const renderWith = (options) => render('a\n\n(card: b)', {options: {tags, ...options}})

  await expect(renderWith({})).rejects.toThrow(/a\.md:3:1 .*needs-component/)
  expect((await renderWith({ignoreWarnings: ['needs-component']})).warnings).toEqual([])
})

test('a `.kaku` file says how to name a component that it lacks', async () => {
  await expect(render('(card: a)', {options: {tags}, name: 'a.kaku'})).rejects.toThrow(
    "kaku({components: {Card: './src/components/Card.astro'}})"
  )
})

test.each([{card: './a.astro'}, {Card: () => {}}, {Card: ''}])('%o is refused', (components) => {
  expect(() => kaku({components})).toThrow(/`components\.card` to be a name/i)
})

test.each([
  ["import Card from 'a'", false],
  ["import * as Card from 'a'", false],
  ["export {b} from 'a'\nimport {c as Card} from 'a'", false],
  ['export const {a: [Card]} = b', false],
  ['export function Card() {}', false],
  ['export function f(Card) {}', true],
  ["export {Card} from 'a'", true]
])('after %j, a page needs the import of its component: %s', async (code, isNeeded) => {
  const components = {Card: 'theme#Card'}
  const {html} = await render(`${code}\n\n(card: a)`, {options: {tags, components}, name: 'a.mdx'})

  expect(html.includes('from "theme"')).toBe(isNeeded)
})

test('the config of every other package is accepted', () => {
  expect(kaku({gfm: true, headingIds: true, importMedia: true, tools: {gfm: true}}).name).toBe(
    'astro-kaku'
  )
})
