import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {root} from '../support/command.js'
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
    'src/content/docs/c.kaku': `---\ntitle: C\n---\n${note}`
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

      expect(site.read('dist/b/index.html')).toContain('<p>Side note</p>2 <b>cups</b></aside>')
    }
  )
})

describe('Astro 5.1', () => {
  const site = createSite(['astro@~5.1'], {
    'astro.config.mjs': hostSnippet('integrations: [kaku()]'),
    'src/pages/index.kaku': '*a* (image: a.png alt: A)',
    'src/pages/a.png': image
  })

  test('builds a page with an image', () => {
    site.run('astro', 'build')
    expect(site.read('dist/index.html')).toMatch(/<strong>a<\/strong> <img[^>]* src="\/_astro\//)
  })
})

describe('Docusaurus', () => {
  const site = createSite(
    ['@docusaurus/core@3.10', '@docusaurus/preset-classic@3.10', 'react@19', 'react-dom@19'],
    {
      'package.json': '{}',
      'docusaurus.config.mjs': `${hostSnippet('kaku-markup/docusaurus').replace('export default', 'const config =')}
      export default {...config, title: 'Tea', url: 'https://example.com', baseUrl: '/', onBrokenLinks: 'ignore'}`,
      'docs/a.md':
        '# A\n\nSee (link: ./b.md text: the page).\n\n(video: ./a.webm autoplay figcaption: V)\n\n(image: ./a.png)\n',
      'docs/b.md': '# B\n\nPlain *text*.\n',
      'docs/a.webm': video,
      'docs/a.png': image
    }
  )

  test('has right descriptions, links, media and warnings', () => {
    const log = site.run('docusaurus', 'build', '--no-minify')
    const html = site.read('build/docs/a/index.html')

    expect(html).toContain('name="description" content="See the page."')
    expect(site.read('build/docs/b/index.html')).toContain(
      'name="description" content="Plain text."'
    )
    expect(html).toMatch(/href="\/docs\/b"[^>]*>the page/)
    expect(
      readFileSync(site.path(`build${/<figure><video[^>]* src="(.*?)"/.exec(html)[1]}`))
    ).toEqual(video)
    expect(log.match(/docs\/a.md:7:1 .*missing-alt/g)).toHaveLength(1)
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
})

describe('Eleventy', () => {
  const site = createSite(['@11ty/eleventy@3'], {
    'eleventy.config.js': hostSnippet('amendLibrary'),
    'a.md': '---\ntitle: T\n---\n*{{ title }}* (link: /b/ text: B)',
    'b.kaku': '---\nlayout: page.liquid\n---\n*a*\n\n< b >',
    '_includes/page.liquid': '<main>{{ content }}</main>'
  })

  test('builds .md and .kaku', () => {
    site.run('eleventy')

    expect(site.read('_site/a/index.html')).toBe('<p><em>T</em> <a href="/b/">B</a></p>\n')
    expect(site.read('_site/b/index.html')).toMatch(/^<main><p><strong>a<\/strong><\/p>\n<aside>/)
  })
})

describe('VitePress', () => {
  const site = createSite(['vitepress@1'], {
    '.vitepress/config.js': hostSnippet('markdown: {config'),
    'a.md':
      '# A\n\n::: tip\n(link: ./b.md text: B)\n:::\n\n(image: ./a.png alt: A figcaption: C)\n\n(details: summary: D\n```js\nlet e\n```\n)',
    'b.md': '# B',
    'a.png': image
  })

  test('rewrites and checks our links, and bundles our images', () => {
    site.run('vitepress', 'build')
    expect(site.read('.vitepress/dist/a.html')).toMatch(
      /<a href="\.\/b.html">B<\/a>.*<figure><img src="(?:\/assets\/|data:).*<summary>D<\/summary>.*shiki/s
    )

    site.write('b.md', '(link: ./gone.md text: C)')
    expect(() => site.run('vitepress', 'build')).toThrow(/dead link/)
  })
})
