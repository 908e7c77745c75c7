// `warnings` and `ignoreWarnings`, in each host.
import {compileSync} from '@mdx-js/mdx'
import {check, convert, format, render} from 'kaku-markup'
import docusaurus from 'kaku-markup/docusaurus'
import remarkKakuInclude from 'kaku-markup/include'
import remarkKaku from 'remark-kaku'
import remarkKakuMdx from 'remark-kaku/mdx'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {createRenderer} from '../packages/astro-kaku/test/support.js'
import {markdownIt, pipeline} from './support/paths.js'
import {scratch} from './support/scratch.js'

const value = 'Tea\n\n(image: /a.png) (link: /a txt: A)'
const renderInAstro = createRenderer()
let pages = 0

const hosts = {
  remark: (options, path) => pipeline([[remarkKaku, options]]).process({value, path}),
  MDX: async (options, path) =>
    compileSync({value, path}, {remarkPlugins: [[remarkKaku, options]]}),
  'remark-kaku/mdx': async ({warnings, ...options}, path) =>
    compileSync(
      {value, path},
      {remarkPlugins: [[remarkKakuMdx, warnings === 'log' ? options : {...options, warnings}]]}
    ),
  'markdown-it': async (options, path) => markdownIt(options).render(value, {path}),
  Astro: (options, name) => renderInAstro(value, {options, name}),
  Docusaurus: (options, path) => pipeline([docusaurus(options).remarkPlugin]).process({value, path})
}

/** The lines that go to standard error from now on, less their reasons. */
function watchLog() {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  onTestFinished(() => spy.mockRestore())
  return () => spy.mock.calls.map(([line]) => line.replace(/^.*?([\w.<>]+:\d+:\d+) .* \(/, '$1 ('))
}

describe.each(Object.entries(hosts))('%s', (_, build) => {
  test("'log' prints each warning once", async () => {
    const [log, path] = [watchLog(), `p${++pages}.md`]

    await build({warnings: 'log'}, path)
    await build({warnings: 'log'}, path)
    expect(log()).toEqual([`${path}:3:1 (missing-alt)`, `${path}:3:27 (mistyped-key)`])
  })

  test("'error' fails the file with all of them, but for those that are ignored", async () => {
    const ignoreWarnings = ['missing-alt', 'mistyped-key']

    await expect(build({warnings: 'error'}, 'a.md')).rejects.toThrow(
      /a\.md:3:1 .*missing-alt.*a\.md:3:27 .*mistyped-key/s
    )
    await expect(build({warnings: 'error', ignoreWarnings}, 'a.md')).resolves.toBeDefined()
  })
})

test('without the option nothing is printed', async () => {
  const log = watchLog()

  for (const host of ['remark', 'MDX', 'markdown-it']) await hosts[host]({}, 'quiet.md')
  render(value)
  expect(log()).toEqual([])
})

test.each([{}, {remarkPlugins: [() => undefined]}])('`render` takes both, with %o', (more) => {
  const log = watchLog()

  render(`---\na: b\n---\n${value}`, {...more, warnings: 'log', ignoreWarnings: ['missing-alt']})
  expect(log()).toEqual(['<input>:6:27 (mistyped-key)'])
  expect(() => render(value, {...more, warnings: 'error'})).toThrow('2 warnings')
})

test('tools that only read a file do not fail on it', () => {
  const options = {
    warnings: 'error',
    ignoreWarnings: ['missing-alt']
  }

  expect(check(`${value}\n\n| a |\n| - |`, options)).toMatchObject([{ruleId: 'mistyped-key'}])
  expect(format(value, options)).toContain('txt:')
  expect(convert(value, {...options, to: 'text'})).toContain('Tea')
})

test('the line is that of the file, where the host has cut off the front matter', () => {
  const folder = scratch({'a.md': `---\ntitle: A\n---\n\n${value}`})
  const file = {value, path: folder.path('a.md')}

  expect(() => pipeline([[remarkKaku, {warnings: 'error'}]]).processSync(file)).toThrow('a.md:7:1 ')
})

test('a warning in an included file names that file', () => {
  const folder = scratch({'b.md': value})
  const processor = pipeline([[remarkKaku, {warnings: 'error'}], remarkKakuInclude])
  const file = {value: '(include: b.md)', path: 'a.md', cwd: folder.path()}

  expect(() => processor.processSync(file)).toThrow(/\nb\.md:3:1 /)
})

test('the command', () => {
  const folder = scratch({'in/a.md': value, 'in/b.md': 'b'})
  const strict = folder.kaku(['in', '-o', 'out', '--quiet', '--warnings', 'error'])

  expect(strict).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a\.md:3:1 .*a\.md:3:27 /s)
  })
  expect(folder.read('out/b.html')).toBe('<p>b</p>\n')
  expect(() => folder.read('out/a.html')).toThrow('ENOENT')
  expect(folder.kaku(['check', 'in', '--ignore-warnings', 'missing-alt,mistyped-key']).status).toBe(
    0
  )
})

test.each([
  [{warnings: 'print'}, /`print`, expected one of: log, error/],
  [{ignoreWarnings: ['no-alt']}, /`no-alt`, expected one of: .*missing-alt/]
])('%j is refused', (options, message) => {
  expect(() => render('', options)).toThrow(message)
})
