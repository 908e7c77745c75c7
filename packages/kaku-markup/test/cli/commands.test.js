import {readdirSync, renameSync, statSync} from 'node:fs'
import {expect, onTestFinished, test} from 'vitest'
import {scratch} from '../../../../test/support/scratch.js'
import {workerCount} from '../../dist/cli/jobs/pool.js'

test('the extension picks the dialect, and a flag overrides it', () => {
  const folder = scratch({'a.MD': '*a*', 'b.txt': '*b*'})

  expect(folder.kaku(['a.MD', 'b.txt', '-'], '*c*').stdout).toBe(
    '<p><em>a</em></p>\n<p><strong>b</strong></p>\n<p><strong>c</strong></p>\n'
  )
  expect(folder.kaku(['a.MD', '--dialect', 'kaku']).stdout).toContain('<strong>')
})

test.each([
  ['--disable aside,strong', '< *a* >', '<p>&lt; <em>a</em> &gt;</p>'],
  ['--label aside=a=b', '< c >', '<p>a=b</p>'],
  ['--no-gfm', 'www.example.com', '<p>www'],
  ['--no-indent --dialect mixed', '(details: summary: S\n\n    a\n)', '<code>a'],
  ['--indent --dialect mixed', '(details: summary: S\n\n    a\n)', '<p>a'],
  ['--gfm', 'www.example.com', '<a href'],
  ['--allow-dangerous-html', '<hr>', '<hr>'],
  ['--allow-dangerous-protocol', '(link: file:a)', 'href="file:a"'],
  ['--heading-ids original --permalinks', '# aB', 'href="#a-b"'],
  [
    '--lazy-images --image-widths 1,2 --image-formats avif --image-sizes 9em',
    '(image: a.png alt:)',
    'a-2.avif 2w" sizes="9em" /><img src="a.png" alt="" loading="lazy" />'
  ],
  ['--config options.mjs', '(kbd: a)', '<kbd>a</kbd>'],
  ['--standalone', '# a & _b_', '<title>a &amp; b</title>'],
  [
    '--standalone',
    '---\ntitle: "</title>"\nlang: fr\n---\n# a',
    /<html lang="fr">.*<title>&#x3C;\/title><\/title>.*visually-hidden/s
  ],
  ['--help', '', 'Examples:'],
  ['--version', '', /^\d+\.\d+\.\d+\n$/]
])('%s', (flags, input, output) => {
  const folder = scratch({
    'options.mjs': "export default {tags: {kbd: {value: 'markup', element: 'kbd'}}}"
  })
  const {status, stdout, stderr} = folder.kaku(flags.split(' '), input)

  expect([status, stderr]).toEqual([0, ''])
  expect(stdout).toMatch(output)
})

test.each([
  ['--nope', "Unknown option '--nope'"],
  ['--dialect md', 'mixed, kaku'],
  ['--disable links', 'link, image'],
  ['--write a', 'only with format'],
  ['format --write', 'needs files'],
  ['convert', '--to kaku'],
  ['check --ignore-links /a', 'needs --links'],
  ['audit', 'needs a file'],
  ['.', '-o OUT'],
  ['--watch .', '-o OUT'],
  ['--max-size big', 'megabytes'],
  ['--config missing.js', 'cannot load missing.js']
])('`kaku %s` is wrong usage', (parameters, message) => {
  const {status, stdout, stderr} = scratch().kaku(parameters.split(' '), '')

  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toContain(message)
  expect(stderr).not.toMatch(/\n\s+at /)
})

test('a missing file is a failure, and escaped HTML a warning that names the flag', () => {
  const {status, stdout, stderr} = scratch({'a.md': 'a\n\n<hr>'}).kaku(['missing.md', 'a.md'])

  expect([status, stdout]).toEqual([1, '<p>a</p>\n&lt;hr&gt;\n'])
  expect(stderr).toMatch(/missing.md: no such file.*3:1.*--allow-dangerous-html/s)
})

test('check', () => {
  const folder = scratch({'good.kaku': 'a', 'in/bad.kaku': '\n(image: a.png)'})

  expect(folder.kaku(['check', 'good.kaku'])).toEqual({status: 0, stdout: '', stderr: ''})
  expect(folder.kaku(['check', '.'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/in\/bad.kaku\n2:1-2:15 warning .* missing-alt kaku/)
  })
})

test('format and convert', () => {
  const folder = scratch({'in/a.md': '[a](/a)\n', 'b.kaku': '(link:/b  text:b)'})

  expect(folder.kaku(['format', 'b.kaku']).stdout).toBe('(link: /b text: b)\n')
  expect(folder.kaku(['format', '--check', '.'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^kaku: b.kaku: is not formatted.*\n$/)
  })
  expect(folder.kaku(['convert', '--to', 'markdown', 'b.kaku']).stdout).toBe('[b](/b)\n')
  expect(folder.kaku(['convert', '--to', 'kaku'], '*a*').stdout).toBe('_a_\n')
  expect(folder.kaku(['convert', '--to', 'kaku', 'in', '-o', 'out']).status).toBe(0)
  expect(folder.read('out/a.kaku')).toBe('(link: /a text: a)\n')
})

test('audit lists every planted change and nothing else', () => {
  const planted = [
    ['+ a', '1 orderedList'],
    ['A comet (Image: NASA), `(link: /a)`, 2~4 and {a}.'],
    ['> See (link: /a) or', '7 link'],
    ['(image: a.png)', '1 image'],
    ['# (video: a.mp4)', '3 video'],
    ['1. (audio: a.mp3)', '4 audio'],
    ['(quote: a)', '1 quote'],
    ['(details: a summary: b)', '1 details'],
    [' ? a : b', '2 definitionList'],
    ['? c : d', '1 definitionList'],
    ['< Previous | Next >', '1 aside'],
    ['a ~b~', '3 strikethrough']
  ]
  const folder = scratch({
    'a.md': `---\na: ~b~\n---\n${planted.map(([line]) => line).join('\n\n')}`,
    'clean.md': '- *a*'
  })
  const expected = planted.flatMap(([, change], index) =>
    change ? `a.md:${4 + index * 2}:${change}\n` : []
  )

  expect(folder.kaku(['audit', '.', '--no-gfm'])).toEqual({
    status: 1,
    stdout: expected.join(''),
    stderr: ''
  })
  expect(folder.kaku(['audit', 'a.md', '--disable', 'aside']).stdout).toBe(
    expected.slice(0, -2).join('')
  )
  expect(folder.kaku(['audit', 'clean.md'])).toEqual({status: 0, stdout: '', stderr: ''})
})

test('a large tree is shared with workers, and one file starts none', () => {
  const job = (size) => ({input: 'a', output: 'b', size})
  const names = Array.from({length: 1500}, (_, index) => `${index % 7}/${index}`)
  const folder = scratch(
    Object.fromEntries(names.map((name) => [`in/${name}.kaku`, `*${name}* (image: a)`]))
  )
  const {status, stderr} = folder.kaku(['in', '-o', 'in/out'])

  expect([
    workerCount([job(10)], 8),
    workerCount([job(5e6)], 8),
    workerCount(Array(5000).fill(job(8000)), 8)
  ]).toEqual([0, 0, 7])
  expect(status).toBe(0)
  expect(stderr.match(/missing-alt/g)).toHaveLength(names.length)
  for (const name of names) expect(folder.read(`in/out/${name}.html`)).toContain(`<strong>${name}<`)
})

test('--watch renders again only what has changed', async () => {
  const folder = scratch({'in/a.kaku': 'a', 'in/b.kaku': 'b'})
  const child = folder.start('in', '-o', 'out', '--watch')
  const eventually = (name) => expect.poll(() => folder.read(name), {timeout: 30_000})
  onTestFinished(() => void child.kill())

  await eventually('out/b.html').toBe('<p>b</p>\n')
  const {ino} = statSync(folder.path('out/b.html'))

  for (const text of ['saved', 'saved again']) {
    folder.write('in/.swap', text)
    renameSync(folder.path('in/.swap'), folder.path('in/a.kaku'))
    await eventually('out/a.html').toBe(`<p>${text}</p>\n`)
  }

  folder.write('in/new/c.md', 'c')
  await eventually('out/new/c.html').toBe('<p>c</p>\n')
  expect(statSync(folder.path('out/b.html')).ino).toBe(ino)
  expect(readdirSync(folder.path('out'))).toEqual(['a.html', 'b.html', 'new'])
})
