import {expect, test} from 'vitest'
import kaku from '../dist/index.js'
import {createRenderer} from './support.js'

const render = createRenderer()
const tags = {card: {value: 'markup', component: 'Card'}}

test('a tag that is only a component warns in Markdown, as the options say', async () => {
  const warningsWith = async (options) =>
    (await render('a\n\n(card: b)', {options: {tags, ...options}})).warnings

  expect(await warningsWith({})).toEqual([expect.stringMatching(/^a\.md:3:1 .*needs-component/)])
  expect(await warningsWith({ignoreWarnings: ['needs-component']})).toEqual([])
  await expect(warningsWith({warnings: 'error'})).rejects.toThrow(/runs no components/)
})

test('a `.kaku` file says how to name a component that it lacks', async () => {
  await expect(render('(card: a)', {options: {tags}, name: 'a.kaku'})).rejects.toThrow(
    "kaku({components: {Card: './src/components/Card.astro'}})"
  )
})

test.each([{card: './a.astro'}, {Card: () => {}}, {Card: ''}])('%o is refused', (components) => {
  expect(() => kaku({components})).toThrow(/`components\.card` to be a name/i)
})
