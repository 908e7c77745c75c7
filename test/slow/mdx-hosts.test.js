// The recipes of docs/mdx.md, and those for Hexo and Quartz. They share one install, which takes longer than any build.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, onTestFinished, test} from 'vitest'
import {launch, open} from '../support/browser.js'
import {root, run} from '../support/command.js'
import {everyConstruct} from '../support/constructs.js'
import {patience, startDevServer} from '../support/dev-server.js'
import {createSite} from '../support/site.js'
import {hostSnippet} from '../support/snippets.js'

const video = readFileSync(join(root, 'examples/sample/steam.webm'))
const image = readFileSync(join(root, 'examples/astro/src/dawn.png'))

const page = `---
title: Tea
---

(quote: first1 author: first2)

## Press (kbd: key1)

## See (link: https://a.example text: heading1)

${everyConstruct
  .replace(/^\[.\] .*\n/gm, '')
  .replace('a.svg', './a.png')
  .replace(/link: \/[ab]/g, 'link: /')}
(callout: callout1 title: _title1_ type: warning)

(callout: title: title2
callout2 (kbd: key2)

callout3
)

(note: note1 title: title3)

(video: ./a.webm poster: ./a.png captions: a.en.vtt)

(image: ./a.png alt: Wide width: 200 class: wide)

(image: ./a.png)
`
const words = page.match(/\b[a-z]+\d\b/g)
const tagSyntax = /\(\w+:|(?:author|figcaption|summary|text|title):|Side note|\? term|<\s*aside/
const warning = /:\d+:\d+ .*(?:missing-alt|mistyped-key)/

const pageIn = (folder) => ({
  [`${folder}/index.mdx`]: page,
  [`${folder}/a.png`]: image,
  [`${folder}/a.webm`]: video,
  [`${folder}/a.ogg`]: 'audio',
  [`${folder}/a.en.vtt`]: 'WEBVTT\n'
})
const more = 'extras: true, '

const site = createSite(
  [
    ...['fumadocs-core@16', 'fumadocs-mdx@15', 'fumadocs-ui@16', 'next@16', '@rspress/core@2'],
    ...['nextra@4', 'velite@0.4', 'next-mdx-remote@6', 'remark-mdx-images@3'],
    ...['hexo@8', 'hexo-renderer-markdown-it', 'react@19', 'react-dom@19', 'node@24'],
    ...[
      '@mdx-js/mdx@3',
      'hast-util-to-string@3',
      'remark-parse@11',
      'remark-rehype@11',
      'unified@11'
    ]
  ],
  {
    ...pageIn('fumadocs'),
    // Fumadocs wraps a heading in a link of its own, so a page with any link in a heading fails to hydrate.
    'fumadocs/index.mdx': page.replace(/^## See/m, 'See'),
    ...pageIn('docs'),
    'content/a.png': image,
    'content/a.webm': video
  }
)

/** Run a module in the site. Gives what it passes to `done`, and all that it has logged. */
function evaluate(code) {
  site.write(
    'script.js',
    `import {writeFileSync} from 'node:fs'
    const done = (value) => writeFileSync('result.json', JSON.stringify(value))
    ${code}`
  )
  const log = run(site.path(), site.node, 'script.js')
  return {log, result: JSON.parse(site.read('result.json'))}
}

/** Open the page in Chromium, and check what both themes must show. */
async function expectWorkingPage(url, callout) {
  const browser = await launch()
  onTestFinished(() => browser.close())
  const {page} = await open(browser, url)
  const player = page.locator('video[poster]')

  expect(await page.locator(`${callout} em`).textContent()).toBe('title1')
  expect(await page.locator('img.wide').getAttribute('width')).toBe('200')

  const files = await player.evaluate(async (video) => {
    video.muted = true
    await video.play()
    const types = [video.poster, video.querySelector('track').src].map(
      async (url) => (await fetch(url)).headers.get('content-type').split(';')[0]
    )
    return Promise.all(types)
  })

  expect(files).toEqual(['image/png', 'text/vtt'])
  await expect
    .poll(() => player.evaluate((video) => video.currentTime), patience)
    .toBeGreaterThan(0)
  return page
}

test('Fumadocs finds every word, plays a video and renders its own callout', async () => {
  const files = {
    'source.config.ts': hostSnippet('fumadocs-mdx/config').replace('classes:', `${more}$&`),
    'next.config.mjs': hostSnippet('fumadocs-mdx/next'),
    'source.js': `import {loader} from 'fumadocs-core/source'
      import {defineDocs} from 'fumadocs-mdx/macro'
      const docs = defineDocs({dir: 'fumadocs', docs: {postprocess: {includeProcessedMarkdown: true}}})
      export const source = loader({baseUrl: '/', source: docs.toFumadocsSource()})`,
    'app/layout.js': `import {RootProvider} from 'fumadocs-ui/provider/next'
      export default ({children}) => <html><body><RootProvider>{children}</RootProvider></body></html>`,
    'app/page.js': `import components from 'fumadocs-ui/mdx'
      import {source} from '../source.js'
      export default function Page() {
        const Body = source.getPage([]).data.body
        return <Body components={components} />
      }`,
    'app/search/route.js': `import {createFromSource} from 'fumadocs-core/search/server'
      import {source} from '../../source.js'
      export const {GET} = createFromSource(source)`,
    'app/text/route.js': `import {source} from '../../source.js'
      export const GET = async () => new Response(await source.getPage([]).data.getText('processed'))`
  }

  for (const [name, text] of Object.entries(files)) site.write(name, text)
  // Turbopack runs loaders with the `node` on the path, where npx puts the site's.
  expect(run(site.path(), 'npx', 'next', 'build')).toMatch(warning)

  const server = await startDevServer(
    site,
    'next',
    'start',
    '--hostname',
    '127.0.0.1',
    '--port',
    '0'
  )
  const text = await server.get('/text')

  for (const word of words) {
    const results = JSON.parse(await server.get(`/search?query=${word}`))
    const found = results.map(({content}) => content.replace(/<\/?mark>/g, '')).join('\n')

    expect(found).toMatch(new RegExp(`\\b${word}\\b`))
    expect(found).not.toMatch(tagSyntax)
    expect(text).toContain(word)
  }

  expect(JSON.parse(await server.get('/search?query=Side'))).toEqual([])
  await expectWorkingPage(server.origin, '[style*="--color-fd-warning"]')
})

test('Rspress finds every word, plays a video and renders its own callout', async () => {
  site.write(
    'rspress.config.js',
    hostSnippet('modifySearchIndexData').replace('{tags:', `{${more}tags:`)
  )
  site.write('Callout.js', hostSnippet('Callout as default'))
  site.write(
    'docs/plain.md',
    '# Plain\n\n## (link: https://a.example text: Tea) {#tea}\n\n(callout: a)'
  )
  expect(site.run('rspress', 'build')).toMatch(warning)

  const name = site.list('doc_build/static').find((name) => name.startsWith('search_index'))
  const index = JSON.parse(site.read(`doc_build/static/${name}`))
  const [{content, toc}, plain] = ['/', '/plain'].map((path) =>
    index.find((one) => one.routePath === path)
  )

  expect(content.split(/\W+/)).toEqual(expect.arrayContaining(words))
  expect(content).not.toMatch(tagSyntax)
  expect(toc.map(({text, charIndex}) => content.substr(charIndex, text.length))).toEqual([
    'Press key1',
    'See heading1'
  ])
  expect(site.read('doc_build/index.html')).toContain('name="description" content="first1')
  expect(site.read('doc_build/plain.html')).toContain('rp-callout--tip')

  // The limit of ids, and the way around it.
  expect(site.read('doc_build/index.html')).not.toContain(`id="${toc[1].id}"`)
  expect(plain.toc).toMatchObject([{id: 'tea', text: 'Tea'}])
  expect(site.read('doc_build/plain.html')).toContain('id="tea"')

  const server = await startDevServer(
    site,
    'rspress',
    'preview',
    '--host',
    '127.0.0.1',
    '--port',
    '0'
  )
  const page = await expectWorkingPage(server.origin, '.rp-callout--warning')

  expect(await page.locator('.rp-toc-item').allTextContents()).toEqual([
    'Press key1',
    'See heading1'
  ])
})

describe('on their compilers', () => {
  const sized = '(image: ./a.png alt: A width: 200 class: wide)'
  const typo = '(link: /a txt: B)'

  test('Nextra drops the keys of a local image, but for the two ways around that', () => {
    const {log, result} =
      evaluate(`${hostSnippet('export const mdxOptions').replace('classes:', `${more}$&`)}
      import {compileMdx} from 'nextra/compile'
      const compile = (source, staticImage) => compileMdx(source, {mdxOptions: {...mdxOptions, outputFormat: 'program'}, staticImage, filePath: 'a.mdx'})
      done([
        await compile('${sized} (quote: a author: b) ${typo}', true),
        await compile('${sized}', false),
        await compile('import photo from "./a.png"\\n\\n${sized.replace('./a.png', '{photo}')}', true)
      ])`)

    expect(result[0]).toContain('kaku-quote')
    expect(result.map((code) => /className: ".*wide",\s+width: "200"/.test(code))).toEqual([
      false,
      true,
      true
    ])
    expect(log).toMatch(warning)
  })

  test('remark-mdx-images keeps the keys of an image', () => {
    const {result} = evaluate(`import {compile} from '@mdx-js/mdx'
      import remarkKaku from 'remark-kaku/mdx'
      import images from 'remark-mdx-images'
      done(String(await compile('${sized}', {jsx: true, remarkPlugins: [images, [remarkKaku, {extras: true}]]})))`)

    expect(result).toMatch(/img alt="A" src=\{\w+\} className="wide" width="200"/)
  })

  test('Velite copies media, and has an excerpt of plain words', () => {
    site.write(
      'velite.config.js',
      hostSnippet('processAsset')
        .replace('classes:', `${more}$&`)
        .replace('excerpt})', 'excerpt, own: s.excerpt(), toc: s.toc()})')
        .replace("'*.mdx'", "'post.mdx'")
    )
    site.write(
      'content/post.mdx',
      `? a : b\n\n< c >\n\n## (link: /d text: e)\n\n(video: ./a.webm poster: ./a.png) (image: ./a.png alt: A) ${typo}`
    )
    expect(site.run('velite', 'build', '--strict')).toMatch(warning)

    const [{code, excerpt, own, toc}] = JSON.parse(site.read('.velite/posts.json'))
    const fileOf = (pattern) => readFileSync(site.path(`public${pattern.exec(code)[1]}`))

    expect(excerpt).toMatch(/^a\s+b\s+c\s+e\s/)
    expect(fileOf(/src:"([^"]*webm)"/)).toEqual(video)
    expect(fileOf(/poster:"(.*?)"/)).toEqual(image)
    expect(fileOf(/src:"([^"]*png)"/)).toEqual(image)
    expect(own).toContain('(link:')
    expect(toc[0].title).toContain('(link:')
  })

  test('next-mdx-remote keeps markup keys and expressions only with `blockJS: false`', () => {
    const tags =
      "tags: {card: {value: 'markup', keys: {title: 'markup'}, block: true, component: 'Card'}}, "
    const {log, result} = evaluate(`${hostSnippet('remoteOptions').replace('classes:', `${tags}$&`)}
      import {compileMDX} from 'next-mdx-remote/rsc'
      import {renderToStaticMarkup} from 'react-dom/server'
      const components = {Card: ({title, children}) => ['[', title, '|', children, ']']}
      const source = '(card: a title: b)\\n\\n(card: c title: _d_)\\n\\n(link: {"/" + 1} text: e) ${typo}'
      const render = async (more) => renderToStaticMarkup((await compileMDX({source, components, options: {...remoteOptions, ...more}})).content)
      done([await render(), await render({blockJS: false})])`)

    expect(result[0]).toMatch(/^\[b\|a\]\s\[\|c\]\s<p><a class="kaku-link">e/)
    expect(result[1]).toMatch(/^\[b\|a\]\s\[<em>d<\/em>\|c\]\s<p><a href="\/1"/)
    expect(log).toMatch(/\d+:\d+ .*mistyped-key/)
  })

  test('Hexo describes a page with its words apart, and no label', () => {
    site.write('hexo/_config.yml', `${hostSnippet('name: markdown-it-kaku')}\ntheme: own`)
    site.write('hexo/themes/own/layout/page.njk', '{{ open_graph() }}{{ page.content }}')
    site.write('hexo/source/a.md', `---\ntitle: A\n---\n? a : b\n\n< c >\n\n${typo}`)
    site.write('hexo/package.json', '{"hexo": {"version": "8.0.0"}}')

    const {log} = evaluate(`import {resolve} from 'node:path'
      import Hexo from 'hexo'
      const hexo = new Hexo(resolve('hexo'))
      await hexo.init()
      await hexo.loadPlugin(resolve('node_modules/hexo-renderer-markdown-it/index.js'))
      await hexo.call('generate', {})
      done(true)`)

    expect(site.read('hexo/public/a.html')).toMatch(
      /name="description" content="a +b +c .*<aside>/s
    )
    expect(log).toMatch(/\d+:\d+ .*mistyped-key/)
  })

  test("Quartz's recipe, on remark alone, keeps words apart and the label out", () => {
    const {log, result} = evaluate(`${hostSnippet('markdownPlugins')}
      import {toString} from 'hast-util-to-string'
      import remarkParse from 'remark-parse'
      import remarkRehype from 'remark-rehype'
      import {unified} from 'unified'
      const processor = unified().use(remarkParse).use(Kaku.markdownPlugins()).use(remarkRehype)
      const source = '? a : b\\n\\n< c >\\n\\n${typo}'
      done(toString(await processor.run(processor.parse(source), source)))`)

    expect(result).toMatch(/^a\s+b\s+c\s/)
    expect(log).toMatch(/\d+:\d+ .*mistyped-key/)
  })
})
