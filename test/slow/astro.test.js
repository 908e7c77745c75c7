import {spawn} from 'node:child_process'
import {cpSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {preview} from 'vite'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {launch, open} from '../support/browser.js'
import {root, run, userEnvironment} from '../support/command.js'
import {expectNothingPrivate, writePrivateFiles} from '../support/private-files.js'
import {scratch} from '../support/scratch.js'
import {createAstroSite} from '../support/site.js'

const optimised = /<figure[^>]*>\s*<img[^>]* src="\/_astro\/[^"]*\.webp"/
const marker = '() => (tree) => void tree.children.push({type: "text", value: "site plugin"})'

describe.each([5, 7])('Astro %i', (version) => {
  const site = createAstroSite(version)
  const {node} = site
  const astro = site.path('node_modules/.bin/astro')
  let log

  function build(config) {
    if (config) {
      const imports =
        version === 7
          ? "import {unified} from '@astrojs/markdown-remark'\nimport {satteri} from '@astrojs/markdown-satteri'\n"
          : ''
      site.write(
        'other.mjs',
        `${imports}import mdx from '@astrojs/mdx'\nimport kaku, {h} from 'astro-kaku'\nconst own = kaku()\nexport default {outDir: 'other', ${config}}`
      )
    }

    return run(site.path(), node, astro, 'build', ...(config ? ['--config', 'other.mjs'] : []))
  }

  beforeAll(() => {
    for (const name of ['src', 'public']) {
      cpSync(join(root, 'examples/astro', name), site.path(name), {recursive: true})
    }

    // Without the example's `components`, so that entries go through the content cache.
    site.write(
      'astro.config.mjs',
      "import mdx from '@astrojs/mdx'\nimport kaku from 'astro-kaku'\nexport default {integrations: [kaku(), mdx()]}"
    )
    site.write(
      'src/pages/bare/index.kaku',
      '---\ntitle: Bare\n---\n\n"a" `$b` (link: /a title: b txt: c)'
    )
    site.write(
      'src/notes/media.kaku',
      '---\ntitle: Media\n---\n(image: a.png alt: A)\n\n(video: ./a.webm) (note: b)'
    )
    cpSync(site.path('src/dawn.png'), site.path('src/notes/a.png'))
    cpSync(site.path('public/steam.webm'), site.path('src/notes/a.webm'))
    site.write('src/notes/warned.kaku', '---\ntitle: Warned\n---\n\n\n(details: a)')
    log = build()
  })

  test('new kinds of file, image placeholders: pages, collections, Markdown and MDX build', () => {
    expect(site.read('dist/index.html')).toMatch(
      /<title>Kaku in Astro<\/title>.*<strong>Kaku<\/strong>/s
    )
    expect(site.read('dist/bare/index.html')).toMatch(/<meta charset="utf-8">.*“a” <code>\$b/s)
    expect(site.read('dist/markdown/index.html')).toMatch(
      /<em>asterisks<\/em>.*<figcaption[^>]*>— Anon/s
    )
    expect(site.read('dist/components/index.html')).toContain('>Steep for 2 minutes')
    expect(site.read('dist/notes/sencha/index.html')).toMatch(
      /<nav><a href="#brewing">.*<dd[^>]*><strong>70/s
    )

    for (const page of ['', 'components', 'notes/sencha']) {
      expect(site.read(`dist/${page}/index.html`)).toMatch(optimised)
    }

    expect(readdirSync(site.path('dist/_astro')).join()).toContain('.webp')
  })

  if (version === 5) {
    test('the example shows its component', () => {
      cpSync(join(root, 'examples/astro/astro.config.mjs'), site.path('example.mjs'))
      run(site.path(), node, astro, 'build', '--config', 'example.mjs', '--outDir', 'example')

      for (const page of ['', 'components'])
        expect(site.read(`example/${page}/index.html`)).toMatch(
          /data-tone="warm".*<h2.*<em>component/s
        )
    })
  }

  test('a bare image path works in a collection, and media is emitted, from the cache too', () => {
    for (const again of [false, true]) {
      if (again) build()
      const html = site.read('dist/notes/media/index.html')

      expect(html).toMatch(/<img[^>]* src="\/_astro\/[^"]*\.webp"/)
      expect(site.read(`dist${/<video[^>]* src="(.*?)"/.exec(html)[1]}`)).toBe(
        site.read('src/notes/a.webm')
      )
    }
  })

  test('no page publishes a file that is hidden, outside the project or of another kind', () => {
    const page = writePrivateFiles(site, 'private/pages', 2)

    for (const name of ['a.md', 'b.mdx', 'c.kaku']) site.write(`private/pages/${name}`, page)
    const log = build("srcDir: 'private', integrations: [kaku({enable: ['file']}), mdx()]")

    expectNothingPrivate(site.path('other'), log)
    expect(site.read('other/a/index.html')).toContain('href="../../.env.local"')
  })

  test('the content folder counts as the project, and what is beside it does not', () => {
    const repository = scratch({
      'docs/index.md': 'Tea',
      'docs/guide/a.md': '(video: ../media/a.webm) (video: ../../private.webm)',
      'docs/media/a.webm': 'for readers',
      'private.webm': 'private'
    })
    const base = JSON.stringify(repository.path('docs'))

    site.write(
      'apart/content.config.js',
      `import {glob} from 'astro/loaders'
      import {defineCollection} from 'astro:content'
      export const collections = {docs: defineCollection({loader: glob({pattern: '**/*.md', base: ${base}})})}`
    )
    site.write('apart/pages/index.astro', '')

    expect(build("srcDir: 'apart', integrations: [own]")).toMatch(/private\.webm.*unpublished-file/)
    // The second build takes the page from the cache.
    build("srcDir: 'apart', integrations: [own]")
    const videos = site
      .list('other/_astro')
      .filter((name) => name.endsWith('.webm'))
      .map((name) => site.read(`other/_astro/${name}`))

    expect([videos.includes('for readers'), videos.includes('private')]).toEqual([true, false])
  })

  test('the config as JSON: a changed custom tag clears the content cache', () => {
    for (const name of ['b', 'i']) {
      build(
        `integrations: [kaku({tags: {note: {value: 'markup', element: (text) => h('${name}', {}, text)}}}), mdx()]`
      )
      expect(site.read('other/notes/media/index.html')).toContain(`<${name}>b</${name}>`)
    }
  })

  test('imports of .kaku files are typed', () => {
    site.write(
      'typed.ts',
      "import page, {getHeadings} from './src/pages/index.kaku'\nexport const used = [page, getHeadings()[0]?.slug]\n// @ts-expect-error: no such field.\ngetHeadings()[0]?.other"
    )
    const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve'.split(' ')

    expect(
      run(
        site.path(),
        process.execPath,
        join(root, 'node_modules/typescript/bin/tsc'),
        ...flags,
        '.astro/types.d.ts',
        'typed.ts'
      )
    ).toBe('')
  })

  test('trimmed bodies: warnings are logged with their file and line', () => {
    expect(log).toMatch(/src\/pages\/bare\/index.kaku:5:\d+ .*mistyped-key/)
    expect(log).toMatch(/src\/notes\/warned.kaku:6:1 .*missing-summary/)
  })

  test('in Chromium, the figure shows, details open and the video plays by itself', async () => {
    const server = await preview({
      root: site.path(),
      configFile: false,
      preview: {host: '127.0.0.1', port: 0}
    })
    const browser = await launch()
    onTestFinished(() => Promise.all([browser.close(), server.close()]))

    const page = await browser.newPage()
    // Playwright's own evaluations count as gestures, so the page reports.
    await page.addInitScript(() => {
      document.addEventListener(
        'timeupdate',
        ({target}) =>
          target.currentTime > 0 &&
          console.log(`played, gesture: ${navigator.userActivation.hasBeenActive}`),
        true
      )
    })
    const [played] = await Promise.all([
      page.waitForEvent('console'),
      page.goto(server.resolvedUrls.local[0])
    ])

    expect(played.text()).toBe('played, gesture: false')
    await expect
      .poll(() => page.locator('figure img').evaluate((image) => image.naturalWidth))
      .toBe(640)
    expect(await page.locator('figure figcaption').isVisible()).toBe(true)
    expect(await page.locator('details ol').isVisible()).toBe(false)
    await page.click('summary')
    expect(await page.locator('details ol').isVisible()).toBe(true)
  })

  test('the dev server reloads on a change', async () => {
    const server = spawn(node, [astro, 'dev', '--host', '127.0.0.1', '--port', `4${version}321`], {
      cwd: site.path(),
      env: userEnvironment
    })
    const browser = await launch()
    let output = ''
    server.stdout.on('data', (chunk) => (output += chunk))
    onTestFinished(() => Promise.all([browser.close(), server.kill()]))
    await expect.poll(() => output, {timeout: 60_000}).toMatch(/http:\/\/127.0.0.1:\d+/)

    const origin = /http:\/\/127.0.0.1:\d+/.exec(output)[0]
    const video = /<video[^>]* src="(.*?)"/.exec(
      await (await fetch(`${origin}/notes/media/`)).text()
    )[1]
    expect((await fetch(origin + video)).headers.get('content-type')).toBe('video/webm')

    for (const [route, file] of [
      ['/bare/', 'src/pages/bare/index.kaku'],
      ['/notes/warned/', 'src/notes/warned.kaku']
    ]) {
      const {page} = await open(browser, origin + route)
      await page.waitForLoadState('networkidle')
      site.write(file, `${site.read(file)}\n\n< Changed >`)
      await page.waitForSelector('aside:has-text("Changed")')
    }
  })

  test('late options: the site keeps what it had configured', () => {
    const settings = `remarkPlugins: [${marker}], smartypants: false`
    build(
      `markdown: ${version === 5 ? `{${settings}}` : `{processor: unified({${settings}})}`}, integrations: [mdx(), own]`
    )

    expect(site.read('other/bare/index.html')).toMatch(/"a".*site plugin/s)
    expect(site.read('other/markdown/index.html')).toMatch(/<figure.*site plugin/s)
  })

  test("MDX's processor: the build stops when MDX has plugins of its own, until ours is among them", () => {
    const own = `remarkPlugins: [${marker}]`
    expect(() =>
      build(`integrations: [own, mdx({${version === 5 ? own : `processor: unified({${own}})`}})]`)
    ).toThrow(/does not reach .*components.mdx.*remarkPlugin/)

    build(`integrations: [own, mdx({remarkPlugins: [own.remarkPlugin, ${marker}]})]`)
    expect(site.read('other/components/index.html')).toMatch(optimised)
    expect(site.read('other/components/index.html')).toContain('site plugin')
  })

  if (version === 7) {
    const body =
      '# A "b" {#c}\n\n1990--2000 a --- b, "*it*\'s" $x_(1)$ 2^n^ [[wiki]] H~2~O[^1]\n\n```js\nlet a\n```\n\n[^1]: d...\n'
    const processor = `markdown: {processor: satteri({
      features: {math: true, superscript: true, subscript: true, wikilinks: true, attributes: true},
      mdastPlugins: [{name: 'own', inlineMath: ({value}) => ({type: 'inlineCode', value})}]
    })}`

    test('the site keeps Sätteri, with its plugins and features, in Kaku too', () => {
      site.write('src/pages/old.md', `${body}\n\`(link: /a)\` (note: prose)\n`)
      site.write('plain/pages/old.md', site.read('src/pages/old.md'))
      site.write(
        'src/pages/inside.md',
        `(details: summary: "$[0,1)$"\n${body.replace(/\[\^1]: .*/, '')})\n\n[^1]: d...`
      )
      site.write(
        'src/pages/edges.md',
        '(image: /a.png alt: $b_(c)$) (link: /d text: "<https://e.com>")'
      )
      site.write('src/pages/code.md', '🍵🍵🍵 `(a: b)`(link: /c)`d`\n\n```\n+ e\n```')
      build(`${processor}, srcDir: 'plain'`)
      const before = site.read('other/old/index.html')
      build(`${processor}, integrations: [kaku({styles: false}), mdx()]`)

      expect(site.read('other/edges/index.html')).toMatch(
        /alt="\$b_\(c\)\$"> <a href="\/d">“&lt;https:\/\/e.com&gt;”<\/a>/
      )
      expect(site.read('other/code/index.html')).toContain('<code>(a: b)</code><a href="/c">')
      expect(before).toContain('1990–2000 a — b')
      expect(site.read('other/old/index.html')).toBe(before)
      expect(site.read('other/inside/index.html')).toContain(
        '<summary>“<code>[0,1)</code>”</summary>'
      )
      for (const block of before.match(/<h1.*<\/h1>|<p>1990.*<\/p>|<pre.*<\/pre>/g)) {
        expect(site.read('other/inside/index.html')).toContain(block)
      }
    })
  }
})
