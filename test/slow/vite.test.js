import {expect, test} from 'vitest'
import {run} from '../support/command.js'
import {expectNothingPrivate, writePrivateFiles} from '../support/private-files.js'
import {createSite} from '../support/site.js'

const site = createSite(['vite@8', '@mdx-js/rollup@3', 'react@19', 'react-dom@19'], {
  'vite.config.js': `import mdx from '@mdx-js/rollup'
    import remarkKaku from 'remark-kaku/mdx'
    const options = {enable: ['file'], importMedia: true}
    export default {plugins: [mdx({remarkPlugins: [[remarkKaku, options]]})], build: {ssr: 'main.js', ssrEmitAssets: true}}`,
  'main.js': `import {renderToStaticMarkup} from 'react-dom/server'
    import Page from './docs/page.mdx'
    console.log(renderToStaticMarkup(Page({})))`,
  'docs/setup.js': 'console.log("has run")',
  'docs/data.json': '{}'
})

test('`importMedia` publishes no private file, and imports no download as code', () => {
  const downloads = '(file: setup.js text: A) (file: data.json text: B)'

  site.write('docs/page.mdx', `${writePrivateFiles(site, 'docs', 1)}\n\n${downloads}`)
  expectNothingPrivate(site.path('dist'), site.run('vite', 'build'))

  const html = run(site.path(), process.execPath, 'dist/main.js')

  expect(html).not.toContain('has run')
  expect(html).toMatch(/href="\/assets\/menu-[\w-]+\.zip".*href="setup\.js".*href="data\.json"/s)
})

test('`importMedia` emits the formats that Vite does not know', () => {
  const names = ['a.m4v', 'a.ogv', 'a.srt', 'a.oga', 'a.weba', 'a.mkv']

  // Vite puts a smaller file into the page.
  for (const name of names) site.write(`docs/${name}`, name.padEnd(5000))
  site.write(
    'docs/page.mdx',
    '(video: a.m4v fallback: a.ogv captions: a.srt) (audio: a.oga fallback: a.weba, a.mkv)'
  )
  site.run('vite', 'build')

  const urls = run(site.path(), process.execPath, 'dist/main.js').match(/(?<=src=").*?(?=")/g)

  expect(urls.map((url) => site.read(`dist${url}`).trim())).toEqual(names)
})
