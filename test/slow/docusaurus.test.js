import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {preset} from 'kaku-markup/docusaurus'
import {expect, test} from 'vitest'
import {pnpm} from '../../scripts/packages.js'
import {root, run} from '../support/command.js'
import {expectNothingPrivate, writePrivateFiles} from '../support/private-files.js'
import {scratch} from '../support/scratch.js'
import {createSite} from '../support/site.js'
import {hostSnippet} from '../support/snippets.js'
import {calloutPages, calloutsIn, expectTabsInStep, recipes, twoSets} from '../support/themes.js'

const video = readFileSync(join(root, 'examples/sample/steam.webm'))
const image = readFileSync(join(root, 'examples/astro/src/dawn.png'))
const site = createSite(
  ['@docusaurus/core@3.10', '@docusaurus/preset-classic@3.10', 'react@19', 'react-dom@19'],
  {
    'package.json': '{}',
    'docusaurus.config.mjs': `${hostSnippet('kaku-markup/docusaurus').replace('export default', 'const config =').replace('classes:', "enable: ['file'], labels: ({lang}) => ({aside: lang === 'fr' ? 'Remarque' : ''}), $&")}
      export default {...config, i18n: {defaultLocale: 'fr', locales: ['fr']}, title: 'Tea', url: 'https://example.com', baseUrl: '/', onBrokenLinks: 'ignore'}`,
    'docs/a.md':
      '# A\n\nSee (link: ./b.md text: the page).\n\n(video: ./a.webm autoplay captions: a.en.vtt figcaption: V)\n\n(image: ./a.png)\n\n< a >\n\n(image: ./a.png alt: B width: 200)\n\n(image: ./a.png alt: C width: 50%)\n',
    'docs/b.md': '# B\n\nPlain *text*.\n',
    'docs/a.webm': video,
    'docs/a.en.vtt': 'WEBVTT\n',
    'docs/a.png': image
  },
  // Under pnpm, a site reaches only the packages that it lists.
  ['npx', '--yes', pnpm, 'add']
)
// pnpm's own scripts in `.bin` set NODE_PATH, which would hide a package that cannot be reached.
const build = () =>
  run(
    site.path(),
    site.node,
    'node_modules/@docusaurus/core/bin/docusaurus.mjs',
    'build',
    '--no-minify'
  )

test('a site has right descriptions, links, media and warnings', () => {
  site.write(
    'docs/c.md',
    `${writePrivateFiles(site, 'docs', 1)}\n\n(file: @site/.env.local text: A)`
  )

  const log = build()
  const html = site.read('build/docs/a/index.html')

  expect(html).toContain('name="description" content="See the page."')
  expect(site.read('build/docs/b/index.html')).toContain('name="description" content="Plain text."')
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
  expect(html).toMatch(/<img[^>]* alt="B"[^>]* width="200"/)
  expect(html).toMatch(/<img[^>]* alt="C"[^>]* style="width:50%/)
  expect(log.match(/docs\/a.md:7:1 .*missing-alt/g)).toHaveLength(1)
  expectNothingPrivate(site.path('build'), log)
  expect(site.read('build/docs/c/index.html')).toMatch(/href="\/assets\/medias\/menu-\w+\.zip"/)
})

test("the preset has tabs, and callouts are the theme's own", async () => {
  // The content folder is outside the site, with no `package.json` above both.
  const repository = scratch({
    'docs/guide/media.md': '(video: ../media/a.webm) (video: ../../private.webm)',
    'docs/media/a.webm': video,
    'private.webm': 'private'
  })
  repository.write('docs/a.md', twoSets)
  repository.write(
    'docs/own.md',
    `import Tabs from '@theme/Tabs'\n\n${twoSets.replace(/^---.*?---/s, '')}`
  )
  for (const [name, page] of Object.entries(calloutPages(preset.callouts)))
    repository.write(`docs/${name}.md`, page)
  repository.write('docs/folds.md', '(tip: Text open: false)')
  site.write(
    'docusaurus.config.mjs',
    recipes.docusaurus

      .replace('docs: {', `$& path: ${JSON.stringify(repository.path('docs'))},`)
      .replace(
        'export default {',
        "$& title: 'Tea', url: 'https://example.com', baseUrl: '/', onBrokenLinks: 'ignore',"
      )
  )

  expect(build().match(/\.md:\d.*/g)).toEqual([
    expect.stringMatching(/private\.webm.*unpublished-file/)
  ])
  expect(site.read('build/docs/guide/media/index.html')).toMatch(/src="\/assets\/medias\/a-/)
  expect(calloutsIn(site.read('build/docs/ours/index.html'))).toBe(
    calloutsIn(site.read('build/docs/theirs/index.html'))
  )
  expect(site.read('build/docs/ours/index.html')).toContain('theme-admonition-tip')
  expect(site.read('build/docs/folds/index.html')).toMatch(/<details[^>]*kaku-tip/)
  await expectTabsInStep(site, 'build', 'docs/a/')
})
