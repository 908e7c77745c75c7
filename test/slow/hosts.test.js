import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {root, run} from '../support/command.js'
import {patience, startDevServer} from '../support/dev-server.js'
import {createAstroSite, createSite} from '../support/site.js'
import {hostSnippet} from '../support/snippets.js'
import {calloutPages, calloutsIn} from '../support/themes.js'

const video = readFileSync(join(root, 'examples/sample/steam.webm'))
const image = readFileSync(join(root, 'examples/astro/src/dawn.png'))

describe('Astro 5.1', () => {
  const site = createAstroSite('5.1.0', {
    'astro.config.mjs': hostSnippet('integrations: [kaku()]'),
    'src/pages/index.kaku': '*a* (image: a.png alt: A)',
    'src/pages/a.png': image
  })

  test('builds a page with an image', () => {
    site.run('astro', 'build')
    expect(site.read('dist/index.html')).toMatch(/<strong>a<\/strong> <img[^>]* src="\/_astro\//)
    expect(site.read('dist/index.html')).toMatch(/\.kaku-aside|<link rel="stylesheet"/)
  })
})

describe('Next.js', () => {
  const site = createSite(
    ['next@16', '@next/mdx@16', '@mdx-js/loader', '@mdx-js/react', 'react@19', 'react-dom@19'],
    {
      'next.config.mjs': hostSnippet('@next/mdx'),
      'kaku.mjs': hostSnippet('function remarkOwnKaku'),
      'mdx-components.js': 'export const useMDXComponents = () => ({})',
      'app/layout.js': 'export default ({children}) => <html><body>{children}</body></html>',
      'app/page.mdx': '(quote: Press (mark: Tab) author: Anon)'
    }
  )

  test('builds custom tags under Turbopack', () => {
    expect(site.run('next', 'build')).toContain('Turbopack')
    expect(site.read('.next/server/app/index.html')).toContain(
      '<blockquote>Press <mark>Tab</mark></blockquote>'
    )
  })

  test("logs a warning; with `'error'` the build fails, and the dev server recovers", async () => {
    const named = /app\/page\.mdx:3:11 .*mistyped-key/

    site.write('app/page.mdx', 'Tea\n\n(link: /b txt: B)')
    expect(site.run('next', 'build')).toMatch(named)

    site.write(
      'next.config.mjs',
      hostSnippet('@next/mdx').replace(
        "resolve('kaku.mjs')",
        "['remark-kaku/mdx', {warnings: 'error'}]"
      )
    )
    expect(() => site.run('next', 'build')).toThrow(named)

    const server = await startDevServer(
      site,
      'next',
      'dev',
      '--hostname',
      '127.0.0.1',
      '--port',
      '0'
    )

    await server.get('/')
    await expect.poll(() => server.log, patience).toMatch(named)
    site.write('app/page.mdx', 'Tea\n\n(link: /b text: B)')
    await expect.poll(() => server.get('/'), patience).toContain('<a href="/b">B</a>')
  })
})

describe('Eleventy', () => {
  const media = ['a b.wav', 'a.jpg', 'a.m4a', 'a.mov', 'thé.mp3']
  const site = createSite(['@11ty/eleventy@3', 'markdown-it'], {
    'kaku.js': hostSnippet('amendLibrary'),
    'eleventy.config.js': `import addKaku from './kaku.js'
      export default (config) => { addKaku(config); config.addMarkdownHighlighter((code) => '<pre>lit</pre>') }`,
    'common.cjs':
      "module.exports = (config) => { config.amendLibrary('md', (md) => md.use(require('markdown-it-kaku'))) }",
    'a.md': '---\ntitle: T\n---\n*{{ title }}* (link: /b/ text: B)\n\n(link: /c text: C',
    'b.kaku':
      '---\nlayout: page.liquid\n---\n*a*\n\n< b >\n\n```js\nc\n```\n\n(video: a.webm) (image: /a.png)',
    'a.webm': video,
    'c.md': `(audio: thé.mp3) (audio: <a b.wav>) (audio: a.m4a) (video: a.mov) (image: a.jpg alt: A) ![A](gone.png)`,
    ...Object.fromEntries(media.map((name) => [name, name])),
    '_includes/page.liquid': '<main>{{ content }}</main>'
  })

  test('builds .md and .kaku, with colours, media, styles and warnings', () => {
    const log = site.run('eleventy')

    expect(site.read('_site/a/index.html')).toContain(
      '<p><em>T</em> <a href="/b/" class="kaku-link">B</a></p>\n'
    )
    expect(site.read('_site/b/index.html')).toMatch(
      /^<main><p><strong>a<\/strong><\/p>\n<aside.*<pre>lit/s
    )
    expect(readFileSync(site.path('_site/b/a.webm'))).toEqual(video)
    expect(media.map((name) => site.read(`_site/c/${name}`))).toEqual(media)
    expect(site.read('_site/kaku.css')).toContain('.kaku-aside')
    expect(log).toMatch(/a\.md:6:1 .*unclosed-tag/)
    expect(log).toMatch(/b\.kaku:12:17 .*missing-alt/)
  })

  test('takes the plugin from `require`', () => {
    site.run('eleventy', '--config=common.cjs', '--output=common')
    expect(site.read('common/a/index.html')).toContain('<a href="/b/">B</a>')
  })

  test("the docs' line for a feed renders tags", () => {
    site.write(
      'feed.js',
      `${hostSnippet('contentOf')}\nconsole.log(contentOf({body: '(link: /a text: A)'}))`
    )
    expect(run(site.path(), process.execPath, 'feed.js')).toContain('<a href="/a">A</a>')
  })
})

describe('VitePress', () => {
  // Vite puts a smaller file in the page itself.
  const large = (start) => start + ' '.repeat(5000)
  const site = createSite(['vitepress@1'], {
    '.vitepress/kaku.js': hostSnippet('markdown: {config'),
    '.vitepress/tracks.js': hostSnippet('transformAssetUrls'),
    '.vitepress/config.js':
      "import kaku from './kaku.js'\nimport {vue} from './tracks.js'\nexport default {...kaku, vue, base: '/base/'}",
    '.vitepress/theme/index.js':
      "import 'markdown-it-kaku/elements.css'\nexport {default} from 'vitepress/theme'",
    'a.md':
      '# A\n\n::: tip\n(link: ./b.md text: B)\n:::\n\n(image: ./a.png alt: A figcaption: C)\n\n(details: summary: D\n```js\nlet e\n```\n)',
    'b.md': '# B',
    'media.md':
      '---\ntitle: M\n---\n(video: a.webm captions: a.en.vtt) (audio: ./my%20a.ogg) (audio: /b.ogg) (image: a.png)',
    'old.md': '{{ 1 > 0\n? "yes" : "no" }}',
    'a.png': image,
    'a.webm': large('video'),
    'a.en.vtt': large('WEBVTT'),
    'my a.ogg': large('audio'),
    'public/b.ogg': large('public')
  })
  const mediaIn = (page) =>
    Array.from(
      site
        .read(`.vitepress/dist/${page}`)
        .matchAll(/<(?:audio|source|track|video)[^>]* src="(.*?)"/g),
      ([, address]) => site.read(decodeURI(address).replace(/^\/base/, '.vitepress/dist')).trim()
    )

  test('bundles our media under `base`, logs warnings, and keeps an old expression', () => {
    const log = site.run('vitepress', 'build')

    expect(mediaIn('media.html')).toEqual(['video', 'WEBVTT', 'audio', 'public'])
    expect(log.match(/media\.md:4:\d+ .*missing-alt/g)).toHaveLength(1)
    expect(site.read('.vitepress/dist/old.html')).toContain('<p>yes</p>')
    expect(
      site
        .list('.vitepress/dist/assets')
        .filter((name) => name.endsWith('.css'))
        .map((name) => site.read(`.vitepress/dist/assets/${name}`))
        .join()
    ).toContain('.kaku-aside')
  })

  test("a callout is the theme's own, with the site's title", () => {
    const names = {
      note: 'info',
      info: 'info',
      important: 'info',
      tip: 'tip',
      warning: 'warning',
      caution: 'warning',
      danger: 'danger'
    }
    const {ours, theirs} = calloutPages(names, (name, title) => `${name} ${title}`)
    const withMore = (page, more) => page.replace('END', `${more}\n\nEND`)
    const read = (name) => calloutsIn(site.read(`.vitepress/dist/${name}.html`))

    site.write('ours.md', withMore(ours, '(tip: Text title: More open: true)'))
    site.write('theirs.md', withMore(theirs, '::: details More {open}\nText\n:::'))
    site.write(
      '.vitepress/config.js',
      "import kaku from './kaku.js'\nexport default {markdown: {...kaku.markdown, container: {tipLabel: 'ASTUCE'}}}"
    )
    site.run('vitepress', 'build')

    expect(read('ours')).toBe(read('theirs'))
    expect(read('ours')).toContain('ASTUCE')
  })

  test('needs only the one line for video and audio', () => {
    site.write(
      '.vitepress/config.js',
      "import kaku from './kaku.js'\nexport default {...kaku, base: '/base/'}"
    )
    site.write('media.md', site.read('media.md').replace(' captions: a.en.vtt', ''))
    site.run('vitepress', 'build')
    expect(mediaIn('media.html')).toEqual(['video', 'audio', 'public'])
  })

  test('rewrites and checks our links, and bundles our images', () => {
    expect(site.read('.vitepress/dist/a.html')).toMatch(
      /<a href="\.\/b.html"[^>]*>B<\/a>.*<figure[^>]*><img src="(?:\/base\/assets\/|data:).*>D<\/summary>.*shiki/s
    )

    site.write('b.md', '(link: ./gone.md text: C)')
    expect(() => site.run('vitepress', 'build')).toThrow(/dead link/)
  })
})

describe('Nextra', () => {
  const site = createSite(
    ['nextra@4', 'nextra-theme-docs@4', 'next@16', 'react@19', 'react-dom@19'],
    {
      'package.json': '{"type": "module", "overrides": {"zod": "4.1.12"}}',
      'next.config.mjs': `${hostSnippet('export const mdxOptions').replace('classes:', "tags: {badge: {value: 'markup', element: 'mark', component: 'Badge'}}, $&")}
      import nextra from 'nextra'
      export default nextra({mdxOptions, search: false})({})`,
      'mdx-components.js': "export {useMDXComponents} from 'nextra-theme-docs'",
      'app/layout.js': `import {getPageMap} from 'nextra/page-map'
      import {Layout} from 'nextra-theme-docs'
      export default async ({children}) => <html><body><Layout pageMap={await getPageMap()}>{children}</Layout></body></html>`,
      'app/[[...path]]/page.js': `import {generateStaticParamsFor, importPage} from 'nextra/pages'
      export const generateStaticParams = generateStaticParamsFor('path')
      export default async function Page({params}) {
        const {default: Content} = await importPage((await params).path)
        return <Content />
      }`,
      'content/index.md':
        '# Tea\n\n## Press (kbd: Tab) now\n\nIt is (badge: new).\n\n(tip: Warm the cups.)\n'
    }
  )

  test('builds a .md page with a tag in a heading', () => {
    run(site.path(), 'npx', 'next', 'build', '--webpack')
    expect(site.read('.next/server/app/index.html')).toMatch(
      /<h2[^>]*>Press <kbd class="kaku-kbd">Tab<\/kbd> now.*<mark>new<\/mark>.*kaku-tip/s
    )
  })
})

describe('MDX 2', () => {
  const site = createSite(['@mdx-js/mdx@2'], {
    'a.js': `import {compile} from '@mdx-js/mdx'
      import remarkKaku from 'remark-kaku/mdx'
      console.log(String(await compile('(image: {"/a" + ".png"} alt: A)', {remarkPlugins: [remarkKaku]})))`
  })

  test('takes an expression', () => {
    expect(run(site.path(), process.execPath, 'a.js')).toContain('src: "/a" + ".png"')
  })
})
