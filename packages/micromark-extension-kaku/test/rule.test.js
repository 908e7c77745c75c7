import {micromark} from 'micromark'
import {kaku} from 'micromark-extension-kaku'
import {expect, test} from 'vitest'

test('dashes on the first line are left to front matter, and later ones are a rule', () => {
  const offered = []
  const frontMatter = {
    tokenize(_effects, _ok, nok) {
      offered.push(this.now().line)
      return nok
    }
  }
  const extensions = [{flow: {45: frontMatter}}, kaku({dialect: 'kaku'})]

  expect(micromark('---\na\n---', {extensions})).toBe('<hr />\n<p>a</p>\n<hr />')
  expect(offered).toEqual([1])
})
