import {symlinkSync} from 'node:fs'
import {compileSync} from '@mdx-js/mdx'
import remarkKakuMdx from 'remark-kaku/mdx'
import {afterAll, expect, test} from 'vitest'
import {createFolder} from '../../../test/support/command.js'
import {markup} from '../../../test/support/react.js'

const folder = createFolder({'site/package.json': '{}', 'site/docs/a.toml': '', 'outside.mp4': ''})
const options = {enable: ['file'], importMedia: true, warnings: null}

symlinkSync(folder.path('outside.mp4'), folder.path('site/docs/out.mp4'))
symlinkSync(folder.path('site/docs/a.toml'), folder.path('site/docs/toml.mp4'))
afterAll(folder.remove)

function compile(value, more) {
  const page = {value, path: folder.path('site/docs/page.mdx')}
  const file = compileSync(page, {remarkPlugins: [[remarkKakuMdx, {...options, ...more}]]})
  const imports = String(file).match(/(?<=import _kaku.* from ").*(?=")/g) ?? []
  return {code: String(file), imports, ruleIds: file.messages.map(({ruleId}) => ruleId)}
}

test('what lies beside the page is imported, once each', () => {
  const source =
    '(video: a.mp4#t=1 poster: ./b.png captions: c.en.vtt fallback: https://a.example/d.webm) (audio: a.mp4) (file: <../e f.pdf>) (file: g.zip) (audio: /h.ogg)'

  expect(compile(source).imports.sort()).toEqual([
    '../e f.pdf',
    './a.mp4',
    './b.png',
    './c.en.vtt',
    './g.zip?url'
  ])
  expect(compile(source, {importMedia: false}).imports).toEqual([])
})

test('a format that Vite does not know is asked for as a URL', () => {
  const source = '(video: a.m4v fallback: a.ogv captions: a.srt) (audio: a.oga fallback: a.weba)'

  expect(compile(source).imports.sort()).toEqual(
    ['m4v', 'oga', 'ogv', 'srt', 'weba'].map((ending) => `./a.${ending}?url`)
  )
})

test('the element gets the URL that the bundler gives', async () => {
  const {code} = compile('(video: a.mp4#t=1 poster: b.png)')
  const bundled = code
    .replace(/import (_kaku\w+) from "\.(.*?)"/g, 'const $1 = "/built$2"')
    .replace('react/jsx-runtime', import.meta.resolve('react/jsx-runtime'))
  const page = await import(`data:text/javascript,${encodeURIComponent(bundled)}`)

  expect(markup(page.default())).toMatch(/poster="\/built\/b.png".* src="\/built\/a.mp4#t=1"/)
})

test.each([
  '(file: ../.env.local text: A)',
  '(file: ../.git/a.pdf)',
  '(file: ../../outside.pdf)',
  '(video: out.mp4)',
  '(video: toml.mp4)',
  '(video: a.toml figcaption: A)',
  '(video: /a.mp4 poster: a.js)',
  '(video: /a.mp4 captions: a.json)',
  '(file: setup.js text: A)',
  '(file: data.json text: A)',
  '(file: setup.js%3F.pdf)',
  '(audio: loader!a.mp3)'
])('%s stays as typed, with a warning', (source) => {
  expect(compile(source)).toMatchObject({imports: [], ruleIds: ['unpublished-file']})
  expect(() => compile(source, {warnings: 'error'})).toThrow('is not copied')
  expect(
    compile(source, {warnings: 'error', ignoreWarnings: ['unpublished-file']}).imports
  ).toEqual([])
})
