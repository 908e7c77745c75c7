// The recipes of docs/themes.md, and a whole Nextra site.
import {preview} from 'vite'
import {describe, expect, onTestFinished, test} from 'vitest'
import {launch, open, screenshot} from '../support/browser.js'
import {run} from '../support/command.js'
import {createSite} from '../support/site.js'
import {hostSnippet, snippetsOf} from '../support/snippets.js'

const [tabs, starlight, more, docusaurus, mdxComponents] = snippetsOf('docs/themes.md').map(
  ({value}) => value
)
const twoSets = `---\ntitle: Tea\n---\n\n${tabs}\n\nBetween.\n\n${tabs}\n`

async function expectTabsInStep(site, outDir, route) {
  const server = await preview({
    root: site.path(),
    configFile: false,
    build: {outDir},
    preview: {host: '127.0.0.1', port: 0}
  })
  const browser = await launch()
  onTestFinished(() => Promise.all([browser.close(), server.close()]))

  const {page} = await open(browser, server.resolvedUrls.local[0] + route)
  const shown = async () =>
    (await page.locator('[role=tabpanel]:visible').allInnerTexts()).map((text) => text.trim())

  await page.waitForLoadState('networkidle')
  expect(await shown()).toEqual(['Run npm install.', 'Run npm install.'])
  await page.getByRole('tab', {name: 'pnpm'}).first().click()
  await expect.poll(shown).toEqual(['Run pnpm install.', 'Run pnpm install.'])
  await screenshot(page, outDir)
}

describe('Starlight', () => {
  const site = createSite(['astro@7', '@astrojs/starlight', 'node@24'], {
    'kaku.config.mjs': starlight,
    'astro.config.mjs': `import starlight from '@astrojs/starlight'
      import kaku from 'astro-kaku'
      import config from './kaku.config.mjs'
      export default {integrations: [kaku(config), starlight({title: 'Tea'})]}`,
    'src/content.config.js': hostSnippet('docsSchema()'),
    'src/content/docs/a.mdx': `${twoSets}\n${more}`,
    'src/content/docs/b.kaku': `${twoSets}\n${more}`
  })

  test('has its tabs, steps, cards and badges, in .mdx and .kaku', async () => {
    expect(site.run('astro', 'build')).not.toContain('astro-kaku')

    for (const name of 'ab') {
      const html = site.read(`dist/${name}/index.html`)

      expect(html).toMatch(
        /<ol role="list" class="sl-steps.*sl-badge caution.*>Hot<.*card-grid.*Sencha.*grassy.*href="\/guide\/"/s
      )
      expect(html).not.toMatch(/class="card-grid stagger/)
      await expectTabsInStep(site, 'dist', `${name}/`)
    }
  })
})

describe('Docusaurus', () => {
  const site = createSite(
    ['@docusaurus/core@3.10', '@docusaurus/preset-classic@3.10', 'react@19', 'react-dom@19'],
    {
      'package.json': '{}',
      'docusaurus.config.mjs': docusaurus.replace(
        'export default {',
        "$& title: 'Tea', url: 'https://example.com', baseUrl: '/', onBrokenLinks: 'ignore',"
      ),
      'src/theme/MDXComponents.js': mdxComponents,
      'docs/a.md': twoSets
    }
  )

  test('has its tabs', async () => {
    expect(site.run('docusaurus', 'build', '--no-minify')).not.toContain('a.md:')
    await expectTabsInStep(site, 'build', 'docs/a/')
  })
})

describe('Nextra', () => {
  const site = createSite(
    ['nextra@4', 'nextra-theme-docs@4', 'next@16', 'react@19', 'react-dom@19'],
    {
      'package.json': '{"type": "module", "overrides": {"zod": "4.1.12"}}',
      'next.config.mjs': `${hostSnippet('export const mdxOptions').replace('classes:', "enable: ['kbd', 'tip'], tags: {badge: {value: 'markup', element: 'mark', component: 'Badge'}}, $&")}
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
