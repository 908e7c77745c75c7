import {expect, test} from 'vitest'
import {createSite} from '../support/site.js'
import {hostSnippet} from '../support/snippets.js'
import {expectTabsInStep, recipes, twoSets} from '../support/themes.js'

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
  'builds with the integrations %s',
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

test("the manual's recipe has tabs, steps, cards and badges, in .mdx and .kaku", async () => {
  site.write('kaku.config.mjs', recipes.starlight)
  site.write(
    'astro.config.mjs',
    `import starlight from '@astrojs/starlight'
    import kaku from 'astro-kaku'
    import config from './kaku.config.mjs'
    export default {integrations: [kaku(config), starlight({title: 'Tea'})]}`
  )
  for (const page of ['f.mdx', 'g.kaku'])
    site.write(`src/content/docs/${page}`, `${twoSets}\n${recipes.more}`)

  expect(site.run('astro', 'build', '--force')).not.toContain('astro-kaku')

  for (const name of 'fg') {
    const html = site.read(`dist/${name}/index.html`)

    expect(html).toMatch(
      /<ol role="list" class="sl-steps.*sl-badge caution.*>Hot<.*card-grid.*Sencha.*grassy.*href="\/guide\/"/s
    )
    expect(html).not.toMatch(/class="card-grid stagger/)
    await expectTabsInStep(site, 'dist', `${name}/`)
  }
})
