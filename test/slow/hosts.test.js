import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {root, run} from '../support/command.js'
import {patience, startDevServer} from '../support/dev-server.js'
import {expectNothingPrivate, writePrivateFiles} from '../support/private-files.js'
import {createSite} from '../support/site.js'
import {hostSnippet} from '../support/snippets.js'

const video = readFileSync(join(root, 'examples/sample/steam.webm'))
const image = readFileSync(join(root, 'examples/astro/src/dawn.png'))

describe('Starlight', () => {
  const note = ':::note\n(quote: "Hi" author: Anon)\n:::\n\n## Tea (link: /a text: time)\n'
  const site = createSite(['astro@7', '@astrojs/starlight', 'node@24'], {
    'src/content.config.js': hostSnippet('docsSchema()'),
    'src/content/docs/a.md': `---\ntitle: A\n---\n${note}`,
    'src/content/docs/b.mdx': `---\ntitle: B\n---\n${note}\n< {1 + 1} <b>cups</b> >`,
    'src/content/docs/c.kaku': `---\ntitle: C\n---\n${note}`,
    'src/content/docs/fr/d.md': '---\ntitle: D\n---\n< a >\n\n? matcha : powdered',
    'src/content/docs/e.mdx': '---\ntitle: E\nlang: fr\n---\n< a >'
  })

  test.each(["kaku(), starlight({title: 'Tea'})", "starlight({title: 'Tea'}), kaku()"])(
    '%s',
    (list) => {
      site.write(
        'astro.config.mjs',
        `import starlight from '@astrojs/starlight'\nimport kaku from 'astro-kaku'\nexport default {integrations: [${list}]}`
      )
      site.run('astro', 'build', '--force')

      for (const page of 'abc') {
        expect(site.read(`dist/${page}/index.html`)).toMatch(
          /starlight-aside--note.*<blockquote>“Hi”<\/blockquote>.*id="tea-time"/s
        )
      }

      expect(site.read('dist/b/index.html')).toContain('<p>Side note</p>\n2 <b>cups</b>\n</aside>')
    }
  )

  test('each page has the labels of its language, with styles, and its words apart', () => {
    site.write(
      'astro.config.mjs',
      `import starlight from '@astrojs/starlight'
      import kaku from 'astro-kaku'
      const locales = {root: {label: 'English', lang: 'en'}, fr: {label: 'Français'}}
      export default {integrations: [kaku({styles: true, labels: ({lang}) => ({aside: 'In ' + lang})}), starlight({title: 'Tea', locales})]}`
    )
    site.run('astro', 'build', '--force')

    expect(
      ['b', 'fr/d', 'e'].map(
        (page) => /aside-label">(.*?)</.exec(site.read(`dist/${page}/index.html`))[1]
      )
    ).toEqual(['In en', 'In fr', 'In fr'])
    expect(site.read('dist/fr/d/index.html')).toMatch(/matcha<\/dt>\s+<dd/)
    expect(
      site
        .list('dist/_astro')
        .filter((name) => name.endsWith('.css'))
        .map((name) => site.read(`dist/_astro/${name}`))
        .join()
    ).toContain('.kaku-aside')
  })
})

describe('Astro 5.1', () => {
  const site = createSite(['astro@~5.1'], {
    'astro.config.mjs': hostSnippet('styles: true'),
    'src/pages/index.kaku': '*a* (image: a.png alt: A)',
    'src/pages/a.png': image
  })

  test('builds a page with an image', () => {
    site.run('astro', 'build')
    expect(site.read('dist/index.html')).toMatch(/<strong>a<\/strong> <img[^>]* src="\/_astro\//)
    expect(site.read('dist/index.html')).toMatch(/\.kaku-aside|<link rel="stylesheet"/)
  })
})

describe('Docusaurus', () => {
  const site = createSite(
    ['@docusaurus/core@3.10', '@docusaurus/preset-classic@3.10', 'react@19', 'react-dom@19'],
    {
      'package.json': '{}',
      'docusaurus.config.mjs': `${hostSnippet('kaku-markup/docusaurus').replace('export default', 'const config =').replace('classes:', "enable: ['file'], extras: true, labels: ({lang}) => ({aside: lang === 'fr' ? 'Remarque' : ''}), $&")}
      export default {...config, i18n: {defaultLocale: 'fr', locales: ['fr']}, title: 'Tea', url: 'https://example.com', baseUrl: '/', onBrokenLinks: 'ignore'}`,
      'docs/a.md':
        '# A\n\nSee (link: ./b.md text: the page).\n\n(video: ./a.webm autoplay captions: a.en.vtt figcaption: V)\n\n(image: ./a.png)\n\n< a >\n',
      'docs/b.md': '# B\n\nPlain *text*.\n',
      'docs/a.webm': video,
      'docs/a.en.vtt': 'WEBVTT\n',
      'docs/a.png': image
    }
  )

  test('has right descriptions, links, media and warnings', () => {
    site.write(
      'docs/c.md',
      `${writePrivateFiles(site, 'docs', 1)}\n\n(file: @site/.env.local text: A)`
    )

    const log = site.run('docusaurus', 'build', '--no-minify')
    const html = site.read('build/docs/a/index.html')

    expect(html).toContain('name="description" content="See the page."')
    expect(site.read('build/docs/b/index.html')).toContain(
      'name="description" content="Plain text."'
    )
    expect(html).toMatch(/href="\/docs\/b"[^>]*>the page/)
    expect(
      readFileSync(site.path(`build${/<figure[^>]*>\s*<video[^>]* src="(.*?)"/.exec(html)[1]}`))
    ).toEqual(video)
    expect(
      site
        .list('build/assets/css')
        .map((name) => site.read(`build/assets/css/${name}`))
        .join()
    ).toContain('.kaku-aside')
    expect(html).toMatch(/<track[^>]* src="\/assets\/medias\/a.en-.*>Remarque</s)
    expect(log.match(/docs\/a.md:7:1 .*missing-alt/g)).toHaveLength(1)
    expectNothingPrivate(site.path('build'), log)
    expect(site.read('build/docs/c/index.html')).toMatch(/href="\/assets\/medias\/menu-\w+\.zip"/)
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
      'app/page.mdx': '(quote: Press (kbd: Tab) author: Anon)'
    }
  )

  test('builds custom tags under Turbopack', () => {
    expect(site.run('next', 'build')).toContain('Turbopack')
    expect(site.read('.next/server/app/index.html')).toContain(
      '<blockquote>Press <kbd>Tab</kbd></blockquote>'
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
    '.vitepress/kaku.js': hostSnippet('markdown: {config').replace('classes:', 'extras: true, $&'),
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
