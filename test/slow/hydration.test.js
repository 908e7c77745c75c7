// Components of `remark-kaku/mdx` in three frameworks: rendered on the server, and hydrated in Chromium.
import {pathToFileURL} from 'node:url'
import {compileSync} from '@mdx-js/mdx'
import {buildSync} from 'esbuild'
import remarkKakuMdx from 'remark-kaku/mdx'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {launch, open} from '../support/browser.js'
import {createFolder, run} from '../support/command.js'

const source = `export const name = 'Tea'

(card: title: A _hot_ {name}
Warm the cups.

+ Pour
)

(card: Short title: Plain)

? Sencha : (badge: {name}) and (link: /a text: a title: {name})

(youtube: aqz-KE-bpKQ title: {name})`
const tags = {
  card: {value: 'markup', keys: {title: 'markup'}, block: true, component: 'Card'},
  badge: {value: 'string', component: 'Badge'}
}

/** Each gives `h`, a card that counts clicks, and the ways to render `page`. */
const frameworks = {
  react: `import {createElement as h, useState} from 'react'
    import {hydrateRoot} from 'react-dom/client'
    import {renderToString} from 'react-dom/server.browser'
    const hydrate = (page, root) => hydrateRoot(root, page)
    function Card({title, children}) { const [count, set] = useState(0); return card(title, children, count, () => set(1)) }`,
  preact: `import 'preact/debug'
    import {h, hydrate} from 'preact'
    import {useState} from 'preact/hooks'
    import {renderToString} from 'preact-render-to-string'
    function Card({title, children}) { const [count, set] = useState(0); return card(title, children, count, () => set(1)) }`,
  vue: `import {createSSRApp, h, ref} from 'vue'
    import {renderToString} from 'vue/server-renderer'
    const hydrate = (page, root) => createSSRApp(() => page).mount(root)
    const Card = {props: ['title'], setup(props, {slots}) { const count = ref(0); return () => card(props.title, slots.default(), count.value, () => count.value++) }}`
}
const main = `import Page from './page.js'
  const card = (title, children, count, onClick) => h('section', null, [h('h2', {key: 1}, title), h('div', {key: 2}, children), h('button', {key: 3, onClick}, count + ' clicks')])
  const Badge = (props) => h('b', null, props.value)
  const page = () => h(Page, {components: {Card, Badge}})
  if (typeof document === 'undefined') Promise.resolve(renderToString(page())).then((html) => process.stdout.write(html, () => process.exit()))
  else hydrate(page(), document.querySelector('main'))`

const folder = createFolder({'package.json': '{}'})
let browser

beforeAll(async () => {
  const packages =
    'react@19 react-dom@19 preact@10 preact-render-to-string@6 vue@3 @babel/core@7 @vue/babel-plugin-jsx@1'
  run(folder.path(), 'npm', 'install', '--no-audit', ...packages.split(' '))
  browser = await launch()
})

afterAll(async () => {
  await browser?.close()
  folder.remove()
})

test.each(Object.keys(frameworks))('%s hydrates with no warning', async (name) => {
  const isVue = name === 'vue'
  const options = {
    jsx: isVue,
    jsxImportSource: name,
    elementAttributeNameCase: isVue ? 'html' : 'react'
  }
  const remarkPlugins = [[remarkKakuMdx, {tags, classes: true}]]

  folder.write('page.js', String(compileSync(source, {...options, remarkPlugins})))
  folder.write('main.js', `${frameworks[name]}\n${main}`)

  // Vue's own compiler of JSX makes slots of children.
  if (isVue) {
    const code =
      "require('@babel/core').transformFileSync('page.js', {plugins: ['@vue/babel-plugin-jsx']}).code"
    folder.write('page.js', run(folder.path(), process.execPath, '--print', code))
  }

  const define = {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true'
  }
  buildSync({
    entryPoints: [folder.path('main.js')],
    outfile: folder.path('bundle.js'),
    bundle: true,
    define
  })

  const html = run(folder.path(), process.execPath, 'bundle.js')
  // The player is far below, so it is never loaded.
  folder.write(
    'index.html',
    `<!doctype html><style>iframe {margin-top: 99999px}</style><main>${html}</main><script src="bundle.js"></script>`
  )

  const {page, problems} = await open(browser, pathToFileURL(folder.path('index.html')).href)

  await expect
    .poll(async () => {
      await page.locator('button').first().click()
      return page.locator('button').first().textContent()
    })
    .not.toBe('0 clicks')
  expect(await page.locator('h2').allTextContents()).toEqual(['A hot Tea', 'Plain'])
  expect(
    await page.locator('h2 em, section li, dd b, a[title=Tea], iframe[title=Tea]').count()
  ).toBe(5)
  expect(problems).toEqual([])
})
