import preset from 'astro-kaku/starlight'
import {describe, expect, test} from 'vitest'
import {createAstroSite} from '../support/site.js'
import {hostSnippet} from '../support/snippets.js'
import {calloutPages, calloutsIn, expectTabsInStep, recipes, twoSets} from '../support/themes.js'

const note = ':::note\n(quote: "Hi" author: Anon)\n:::\n\n## Tea (link: /a text: time)\n'
const site = createAstroSite(7, {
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
        /starlight-aside--note.*<blockquote[^>]*>“Hi”<\/blockquote>.*id="tea-time"/s
      )
    }

    expect(site.read('dist/b/index.html')).toContain('>Side note</p>\n2 <b>cups</b></aside>')
  }
)

test('each page has the labels of its language, with styles, and its words apart', () => {
  site.write(
    'astro.config.mjs',
    `import starlight from '@astrojs/starlight'
      import kaku from 'astro-kaku'
      const locales = {root: {label: 'English', lang: 'en'}, fr: {label: 'Français'}}
      export default {integrations: [kaku({labels: ({lang}) => ({aside: 'In ' + lang})}), starlight({title: 'Tea', locales})]}`
  )
  site.run('astro', 'build', '--force')

  expect(
    ['b', 'fr/d', 'e'].map(
      (page) => /aside-label">(.*?)</.exec(site.read(`dist/${page}/index.html`))[1]
    )
  ).toEqual(['In en', 'In fr', 'In fr'])
  expect(site.read('dist/fr/d/index.html')).toMatch(/matcha<\/dt>\s+<dd/)

  const html = site.read('dist/b/index.html')
  const styles = html.match(/\/_astro\/[^"]+\.css/g).map((path) => site.read(`dist${path}`))

  expect([html, ...styles].join()).toContain('.kaku-aside')
})

test("the preset has each of Starlight's components, in .mdx and .kaku", async () => {
  site.write('astro.config.mjs', recipes.starlight)
  for (const page of ['f.mdx', 'g.kaku'])
    site.write(`src/content/docs/${page}`, `${twoSets}\n${recipes.more}`)

  expect(site.run('astro', 'build', '--force')).not.toContain('astro-kaku')

  for (const name of 'fg') {
    const html = site.read(`dist/${name}/index.html`)

    expect(html).toMatch(
      /<ol role="list" class="sl-steps.*sl-badge caution.*>Hot<.*card-grid.*Sencha.*Steamed.*href="\/guide\/"/s
    )
    expect(html).toMatch(
      /aria-label="Best".*<starlight-file-tree.*sencha\.md.*starlight-aside--tip.*Mind the pot.*expressive-code.*Shell.*sl-link-button.*Begin/s
    )
    expect(html).not.toMatch(/class="card-grid stagger/)
    await expectTabsInStep(site, 'dist', `${name}/`)
  }
})

describe.each([
  [7, 'satteri()'],
  [7, 'unified()'],
  [5, undefined]
])('on Astro %i with %s', (version, processor) => {
  const {ours, theirs} = calloutPages(preset.callouts)
  const endings = ['md', 'mdx', 'kaku']
  const docs = createAstroSite(version, {
    'src/content.config.js': hostSnippet('docsSchema()'),
    'src/pages/apart.md': '(note: Text)',
    'src/content/docs/more.md':
      '---\ntitle: T\n---\n- (note: Tight.)\n- b\n\n(tip: Folds. open: false)',
    ...Object.fromEntries(
      endings.flatMap((ending) => [
        [`src/content/docs/fr/ours-${ending}.${ending}`, ours],
        [`src/content/docs/fr/theirs-${ending}.${ending}`, theirs]
      ])
    ),
    'astro.config.mjs': `import starlight from '@astrojs/starlight'
      import kaku from 'astro-kaku'
      ${processor ? "import {unified} from '@astrojs/markdown-remark'; import {satteri} from '@astrojs/markdown-satteri'" : ''}
      const locales = {root: {label: 'English', lang: 'en'}, fr: {label: 'Français'}}
      export default {
        ${processor ? `markdown: {processor: ${processor}},` : ''}
        integrations: [starlight({title: 'Tea', locales, pagefind: false}), kaku()]
      }`
  })

  test("a callout is Starlight's own aside, with its translated title", () => {
    const read = (page) => docs.read(`dist/${page}/index.html`)

    docs.run('astro', 'build')

    for (const ending of endings) {
      expect(calloutsIn(read(`fr/ours-${ending}`))).toBe(calloutsIn(read(`fr/theirs-${ending}`)))
      expect(read(`fr/ours-${ending}`)).toContain('aria-label="Astuce"')
    }

    expect(read('more')).toMatch(/<li>\s*<aside[^>]*starlight-aside--note.*<details[^>]*kaku-tip/s)
    expect(read('apart')).toContain('kaku-note')
  })
})
