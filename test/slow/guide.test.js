// Follows docs/guide.md on a small Astro blog. Each fence of the page is a step.
import {appendFileSync, existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {afterAll, expect, test} from 'vitest'
import {createFolder, root, run} from '../support/command.js'
import {pack} from '../support/pack.js'
import {snippetsOf} from '../support/snippets.js'

const post = 'src/content/blog/green-tea.md'
const clone = createFolder()
const site = createFolder({
  'package.json': '{"type": "module", "dependencies": {"astro": "5"}}',
  '.npmrc': 'audit=false\nprefer-offline=true',
  'src/content.config.js': `import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'

export const collections = {
  blog: defineCollection({loader: glob({base: 'src/content/blog', pattern: '*.md'})})
}`,
  'src/pages/blog/[id].astro': `---
import {getCollection, render} from 'astro:content'

export const getStaticPaths = async () =>
  (await getCollection('blog')).map((entry) => ({params: {id: entry.id}, props: {entry}}))

const {Content} = await render(Astro.props.entry)
---
<html lang="en"><head><title>Blog</title></head><body><Content /></body></html>`,
  'src/content/blog/shopping.md': '---\ntitle: Shopping\n---\n\n+ Sencha\n+ Matcha\n',
  'src/content/blog/hills.png': readFileSync(join(root, 'docs/example.png'))
})

afterAll(site.remove)
afterAll(clone.remove)

const shell = (line) =>
  run(site.path(), 'sh', '-ec', `exec 2>&1; KAKU='${clone.path()}'\n${line}`).trimEnd()

test('the steps of the guide lead to a published post', () => {
  let log = ''

  /** What a reader does with a fence of each language. */
  const steps = {
    js: (config, meta) => site.write(meta.split(' ')[1], config),
    kaku: (text) => appendFileSync(site.path(post), `${text}\n\n`),
    sh(line) {
      // Until there is a release, packs stand in for the names.
      log = shell(line.replace(/ (astro-kaku|kaku-markup)/g, ' "$$KAKU/packs/$1.tgz"'))
    },
    console(session) {
      const [command, ...printed] = session.split('\n')
      // `audit` exits with 1 when it finds something.
      expect(shell(`${command.slice(2)} || true`)).toBe(printed.join('\n'))
    },
    text(warning) {
      expect(log.split('\n').find((line) => line.includes(warning))).toMatch(/green-tea\.md:15:\d+/)
    }
  }

  pack(clone)
  for (const {lang, meta, value} of snippetsOf('docs/guide.md')) steps[lang](value, meta)

  expect(site.read('package.json')).not.toContain('kaku.config')
  expectPublished()
})

test("the released guide's config gives the same post, and the command finds it", () => {
  const manual = JSON.parse(readFileSync(join(root, 'test/released/manual.json'), 'utf8'))
  const configs = manual.filter(({title, lang}) => title.includes('guide') && lang === 'js')

  expect(configs).toHaveLength(2)
  for (const {meta, value} of configs) site.write(meta.split(' ')[1], value)
  shell('npm pkg set kaku=./kaku.config.mjs; rm -r dist; npx astro build')

  expect(shell('npx kaku check --fix src/content/blog')).toBe('')
  expectPublished()
})

function expectPublished() {
  const page = site.read('dist/blog/green-tea/index.html')
  const [, picture] = /<img[^>]* src="([^"]+\.webp)"/.exec(page)
  const sheets = readdirSync(site.path('dist/_astro'))
    .filter((name) => name.endsWith('.css') && page.includes(name))
    .map((name) => site.read(`dist/_astro/${name}`))

  expect(existsSync(site.path(`dist${picture}`))).toBe(true)
  expect(page).toMatch(/<figure.*alt="Green hills".*<figcaption[^>]*>Where it <em>grows<\/em>/s)
  expect(page).toMatch(/class="kaku-callout kaku-tip".*Before you pour.*<p>Warm the cups first\./s)
  expect(page).toMatch(/<a[^>]* href="\/blog\/shopping\/"[^>]*>my shopping list<\/a>/)
  expect([page, ...sheets].join('')).toContain('.kaku-callout')
  expect(site.read('dist/blog/shopping/index.html')).toMatch(/<ul>\s*<li>Sencha/)
}
