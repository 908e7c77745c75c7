import {h, render} from 'kaku-markup'
import remarkKakuInclude from 'kaku-markup/include'
import {expect, test} from 'vitest'
import {normalize} from '../../../../test/support/html.js'
import {scratch} from '../../../../test/support/scratch.js'

const run = (folder, line) => folder.kaku(line.split(' '))

test('an include keeps aliases, takes brackets and percent signs, and keeps its paragraphs in a tight list', () => {
  const folder = scratch({
    'a.md':
      '(include: <p/my file.kaku>)\n\n(include: p/my%20file.kaku)\n\n(include: 100%25.md)\n\n- (include: two.kaku)\n- b',
    'p/my file.kaku': '(image: @/a.png alt: A) [b](~/b) [c](c)',
    '100%25.md': 'literal',
    'two.kaku': 'one\n\ntwo'
  })
  const part = '<p><img src="@/a.png" alt="A"> <a href="~/b">b</a> <a href="p/c">c</a></p>'

  expect(normalize(run(folder, 'a.md --include').stdout)).toBe(
    normalize(`${part}${part}<p>literal</p><ul><li><p>one</p><p>two</p></li><li><p>b</p></li></ul>`)
  )
})

test.each(['(include : a.md)', '(include：a.md)', '(include: "a.md")'])(
  '%s is an include',
  (tag) => {
    expect(scratch({'a.md': 'a'}).kaku(['--include'], tag).stdout).toBe('<p>a</p>\n')
  }
)

test('a file is parsed once for a page, which pays only for what it takes', () => {
  const ids = Array.from({length: 49}, (_, index) => `s${index}`)
  const folder = scratch({
    'b.md': `${ids.map((id) => `# ${id}\n\ntext ${id}\n\n`).join('')}# Rest\n\n(seen: a)\n\n${'word '.repeat(8000)}`
  })
  const page = ids.map((id) => `(include: b.md#${id})`).join('\n\n')
  let calls = 0
  const tags = {seen: {value: 'string', element: () => h('b', {title: ++calls})}}
  const renderWith = (source, maxSize) =>
    render(source, {tags, remarkPlugins: [[remarkKakuInclude, {root: folder.path(), maxSize}]]})
  const fromRoot = page.replaceAll('b.md', '/b.md')

  renderWith('(include: /b.md#s1)', 50_000)
  const once = calls

  expect(renderWith(fromRoot, 50_000).match(/<h1>/g)).toHaveLength(49)
  expect(calls).toBe(2 * once)
  expect(() => renderWith('(include: /b.md)\n\n(include: /b.md)', 50_000)).toThrow('size limit')
})

test('`convert` points includes at the files that it renames', () => {
  const folder = scratch({
    'in/a.md': '(include: b.md shift: 1)\r\n\r\n(include: /b.md)\r\n\r\n`(include: b.md)`\r\n',
    'in/b.md': '# B'
  })

  expect(run(folder, 'convert --to kaku in -o out').stderr).toBe('')
  expect(folder.read('out/a.kaku')).toBe(
    '(include: b.kaku shift: 1)\r\n\r\n(include: /b.kaku)\r\n\r\n`(include: b.md)`\r\n'
  )
})

test('another letter case, a backslash and a share name no file, and a source is no asset', () => {
  const links = [
    'B.md',
    'img\\a.png',
    'IMG/a.png',
    '%2F%2Fshare.invalid/a/b.png',
    '%5C%5Cshare.invalid%5Ca'
  ]
  const folder = scratch({
    'in/a.md': links.map((url) => `[a](${url})`).join('\n'),
    'in/b.md': '',
    'in/img/a.png': ''
  })

  expect(run(folder, 'check in --links').stderr.match(/missing-file/g)).toHaveLength(links.length)
  expect(run(folder, 'in -o out --assets').stderr).toMatch(
    /B\.md is not copied, as the file is spelled b\.md/
  )

  folder.write('in/c.md', '[a](b.md)')
  expect(run(folder, 'in/c.md -o lone/c.html --assets').stderr).toMatch(
    /b\.md is not copied, as it is a source/
  )
})
