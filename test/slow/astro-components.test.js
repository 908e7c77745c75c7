import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {launch, open} from '../support/browser.js'
import {root, run} from '../support/command.js'
import {everyConstruct, everyReadyTag, readyNames} from '../support/constructs.js'
import {startDevServer} from '../support/dev-server.js'
import {createAstroSite} from '../support/site.js'
import {snippetsOf} from '../support/snippets.js'

const picture = readFileSync(join(root, 'examples/astro/src/dawn.png'))
const card = `---
const {tone, files} = Astro.props
---
<section data-props={[tone, files?.length].join()}><header><slot name="title">Untitled</slot></header><slot /></section>
<style>section { order: 71 }</style>
<script>console.log('card script')</script>`
const cards = `(card: title: A _title_ tone: a\`\${b}" files: a.pdf, b.pdf
First (badge: inline)

(card: Inner)

(image: ../a.png alt: A)
)`
const image = '(image: ../a.png alt: A class: left width: 50% align: right)'
const layout = '---\nlayout: ../Page.astro\n---\n\n'
const files = {
  'src/a.png': picture,
  'src/pages/_a.png': picture,
  'src/Badge.astro': '<mark><slot /></mark>',
  'src/Own.astro': '<article><slot /></article>',
  'src/Page.astro':
    '<html lang="en"><head><meta charset="utf-8"><title>A</title></head><body><slot /></body></html>',
  'src/content.config.js': `import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'
export const collections = {posts: defineCollection({loader: glob({pattern: '*', base: 'src/posts'})})}`,
  'src/pages/posts/[id].astro': `---
import {getCollection, render} from 'astro:content'
import Page from '../../Page.astro'
export const getStaticPaths = async () =>
  (await getCollection('posts')).map((post) => ({params: {id: post.id}, props: {post}}))
const {Content} = await render(Astro.props.post)
---
<Page><Content /></Page>`,
  'src/pages/kaku.kaku': layout + cards,
  'src/pages/mdx.mdx': layout + cards,
  'src/posts/kaku.kaku': `---\nlayout: not-for-entries\n---\n\n${cards}`,
  'src/posts/mdx.mdx': cards,
  ...Object.fromEntries(
    ['kaku', 'md', 'mdx'].flatMap((ending) => [
      [`src/pages/image-${ending}.${ending}`, layout + image],
      [`src/posts/image-${ending}.${ending}`, image]
    ])
  ),
  'src/pages/md.md': '(badge: b)',
  'src/pages/own.mdx': "import Card from '../Own.astro'\n\n(card: a)\n\n(panel: b)",
  'src/pages/code.mdx': `import logo from '../a.png'
export const title = 'Tea'

Plain.

(image: {logo} alt: {title})

(image: ../a.png alt: {title + 2})

(image: {'/' + title} alt: C)

(link: {'/' + title} text: A)

(card: a tone: {title})`,
  'src/pages/all.kaku': `${layout}${everyConstruct}\n${everyReadyTag}\n${image}`.replace(
    /image: a\.\w+/g,
    'image: _a.png'
  ),
  '.htmlvalidate.json': '{"root": true, "extends": ["html-validate:standard"]}'
}

describe.each([
  ['5.1.0', ['unified']],
  ['7', ['Sätteri', 'unified']]
])('Astro %s', (version, processors) => {
  const site = createAstroSite(version, files)
  const read = (page) =>
    site.read(`dist/${page}/index.html`).replace(/ data-astro-cid-[\w="]+/g, '')
  /** A page with the styles and scripts that it links to. */
  const withAssets = (page) =>
    read(page).replace(/\/_astro\/[^"]+\.(?:css|js)/g, (path) => site.read(`dist${path}`))

  if (version === '5.1.0') {
    test('the recipe for feeds reads each entry in its own dialect', () => {
      const {value} = snippetsOf('docs/astro.md').find(({value}) => value.includes('contentOf'))
      const calls = ['a.md', 'a.kaku'].map(
        (filePath) => `contentOf({body: '*a*', filePath: '${filePath}'})`
      )

      site.write('feed.js', `${value}\nconsole.log(${calls.join(' + ')})`)
      expect(run(site.path(), site.node, 'feed.js')).toMatch(/<em>a<\/em>.*<strong>a<\/strong>/s)
    })
  }

  describe.each(processors)('with %s', (processor) => {
    let log

    function configure(options = '') {
      const isSet = version === '7' && processor === 'unified'

      site.write(
        'astro.config.mjs',
        `import mdx from '@astrojs/mdx'
import kaku from 'astro-kaku'
${isSet ? "import {unified} from '@astrojs/markdown-remark'" : ''}
const keys = {title: 'markup', tone: 'string', files: 'addresses'}
const tags = {
  card: {value: 'markup', keys, block: true, component: 'Card'},
  badge: {value: 'markup', component: 'Badge', element: 'b'},
  panel: {value: 'markup', block: true, element: 'Card'}
}
const components = {Card: './src/Card.astro', Badge: './src/Badge.astro'}
const options = {tags, components, extras: true, enable: ${JSON.stringify(readyNames)}}
export default {
  ${isSet ? 'markdown: {processor: unified()},' : ''}
  integrations: [kaku({...options, ${options}}), mdx()]
}`
      )
    }

    beforeAll(() => {
      site.write('src/Card.astro', card)
      configure()
      log = site.run('astro', 'build')
    })

    test.each(['kaku', 'mdx', 'posts/kaku', 'posts/mdx'])(
      'wrapped entries: a tag is its component in %s, with its style and script',
      (page) => {
        const html = read(page)
          .replace(/<script.*?<\/script>|\n/gs, '')
          .replace(/>\s+</g, '><')

        expect(html).toMatch(
          /<section data-props="a`\$\{b}&(?:#34|quot);,2"><header>A <em>title<\/em><\/header><p>First <mark>inline<\/mark><\/p><section data-props=","><header>Untitled<\/header>\s*Inner\s*<\/section>.*<img[^>]* src="\/_astro\/[^"]*\.webp".*<\/section>/
        )
        expect(withAssets(page)).toMatch(/order: ?71.*<\/head>.*card script/s)
      }
    )

    test('other pages get neither the style nor the script', () => {
      for (const page of ['image-kaku', 'image-mdx', 'posts/image-kaku', 'posts/image-mdx', 'own'])
        expect(withAssets(page), page).not.toMatch(/order: ?71|card script/)
    })

    test("a file's own import wins, and serves an `element` of its name too", () => {
      expect(read('own')).toMatch(/<article>\s*a\s*<\/article>\s*<article>\s*b\s*<\/article>/)
    })

    test('Markdown gets the element, and the build fails if the tag has none', () => {
      expect(read('md')).toContain('<b>b</b>')
      onTestFinished(() => site.write('src/pages/md.md', files['src/pages/md.md']))
      site.write('src/pages/md.md', '(badge: b)\n\n(card: c)')
      expect(() => site.run('astro', 'build', '--outDir', 'failed')).toThrow(
        /md\.md:3:1 .*`\.mdx` or `\.kaku`.*needs-component/
      )
    })

    test('an optimised image has one `class`, and its layout', () => {
      for (const folder of ['', 'posts/']) {
        for (const ending of ['kaku', 'md', 'mdx']) {
          const [tag] = /<img[^>]*>/.exec(read(`${folder}image-${ending}`))

          expect
            .soft(tag.match(/class\w*="[^"]*"/gi), folder + ending)
            .toEqual(['class="kaku-image left"'])
          expect(tag).toContain('.webp')
          expect(tag).toMatch(/style="width: ?50%; ?float: ?right/)
        }
      }
    })

    test('in MDX, a value can be an expression', () => {
      const html = read('code')
      const images = html
        .match(/<img[^>]*>/g)
        .map((tag) => [/src="(.*?)"/.exec(tag)[1], /alt="(.*?)"/.exec(tag)[1]])
      const optimised = expect.stringMatching(/^\/_astro\/.*\.webp$/)

      expect(images).toEqual([
        [optimised, 'Tea'],
        [optimised, 'Tea2'],
        ['/Tea', 'C']
      ])
      expect(html).toMatch(/<a href="\/Tea"[^>]*>A<\/a>.*data-props="Tea,"/s)
      expect(log).not.toContain('code.mdx:')
    })

    test('a page with every construct is valid HTML, but for `type` on media', () => {
      const html = site.read('dist/all/index.html')

      site.write('all.html', html.replace(/(<(?:audio|video)\b[^>]*) type="[^"]*"/g, '$1'))
      expect(html).toMatch(/class="kaku-aside".*caption3.*<kbd/s)
      expect(site.run('html-validate', 'all.html')).toBe('')
    })

    if (version === '7')
      test('a text from a loader gets its media and elements, and another origin no track or download', () => {
        const loaded = '(video: a.webm captions: a.vtt) (file: a.pdf) (badge: b)'

        onTestFinished(() => configure())
        for (const name of ['a.webm', 'a.vtt', 'a.pdf']) site.write(`loaded/${name}`, name)
        site.write(
          'loaded/content.config.js',
          `import {defineCollection} from 'astro:content'
          import {pathToFileURL} from 'node:url'
          const load = async ({store, renderMarkdown}) =>
            store.set({id: 'a', data: {}, rendered: await renderMarkdown('${loaded}', {fileURL: pathToFileURL('loaded/gone.kaku')})})
          export const collections = {posts: defineCollection({loader: {name: 'own', load}})}`
        )
        site.write('loaded/Page.astro', files['src/Page.astro'])
        site.write('loaded/pages/posts/[id].astro', files['src/pages/posts/[id].astro'])
        site.write(
          'astro.config.mjs',
          site
            .read('astro.config.mjs')
            .replace(
              'export default {',
              "$& srcDir: 'loaded', build: {assetsPrefix: 'https://cdn.example'},"
            )
        )
        site.run('astro', 'build', '--outDir', 'other')

        const html = site.read('other/posts/a/index.html')
        const [video, track, download] = html.match(/(?<=(?:src|href)=")[^"]*\/a\.\w{8}\.\w+/g)

        expect(html).toContain('<b>b</b>')
        expect(
          [video.replace('https://cdn.example/', '/'), track, download].map((path) =>
            site.read(`other${path}`)
          )
        ).toEqual(['a.webm', 'a.vtt', 'a.pdf'])
        expect(video).toMatch(/^https:/)
      })

    if (processor !== processors[0]) return

    test('a component with no file, or one that is not named, stops the build', () => {
      onTestFinished(() => configure())
      configure("components: {Card: './src/Gone.astro'}")
      expect(() => site.run('astro', 'build')).toThrow(
        /`components.Card` is .* no file .*Gone.astro/
      )
      configure("components: {Card: './src/Card.astro'}")
      expect(() => site.run('astro', 'build', '--outDir', 'failed')).toThrow(/component `Badge`/)
    })

    test('the dev server reloads a page when its component changes', async () => {
      const server = await startDevServer(site, 'astro', 'dev', '--host', '127.0.0.1')
      const browser = await launch()
      onTestFinished(() => browser.close())

      for (const [index, route] of ['kaku', 'posts/kaku', 'posts/mdx'].entries()) {
        const {page} = await open(browser, `${server.origin}/${route}/`)

        await page.waitForLoadState('networkidle')
        site.write('src/Card.astro', card.replace('Untitled', `Changed${index}`))
        await page.waitForSelector(`header:has-text("Changed${index}")`)
        expect(
          await page
            .locator('section')
            .first()
            .evaluate((node) => getComputedStyle(node).order)
        ).toBe('71')
        await page.close()
      }
    })
  })
})
