// `elements.css` in Chromium, and Kaku's HTML in a real search index.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {render} from 'kaku-markup'
import {callout} from 'kaku-markup/tags'
import remarkKaku, {separateWords} from 'remark-kaku'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {launch, screenshot} from '../support/browser.js'
import {createFolder, run} from '../support/command.js'
import {everyConstruct, everyReadyTag, readyNames} from '../support/constructs.js'
import {paths, pipeline} from '../support/paths.js'

const css = readFileSync(createRequire(import.meta.url).resolve('remark-kaku/elements.css'), 'utf8')
const options = {dialect: 'kaku', classes: true}
const folder = createFolder({'package.json': '{}'})
let browser

beforeAll(async () => {
  run(folder.path(), 'npm', 'install', '--no-audit', 'pagefind@1', 'tailwindcss@3')
  browser = await launch()
})

afterAll(async () => {
  await browser?.close()
  folder.remove()
})

async function show(body, styles, {dir = 'ltr', colorScheme = 'light'} = {}) {
  const page = await browser.newPage({colorScheme})
  const head = [':root {color-scheme: light dark}', ...styles].map(
    (text) => `<style>${text}</style>`
  )

  await page.setContent(`<!doctype html><html dir="${dir}">${head.join('')}<body>${body}`)
  return page
}

const styleOf = (page, selector, name, pseudo) =>
  page.$eval(selector, (node, [name, pseudo]) => getComputedStyle(node, pseudo)[name], [
    name,
    pseudo
  ])

test.each(['light', 'dark'])(
  'a page with no Kaku has the same pixels, in %s',
  async (colorScheme) => {
    // The elements that Kaku writes too, from Markdown and from the site's own HTML.
    const source = `# Tea\n\n> A [quote](/a) with \`code\`\n\n- [x] Done\n- Item\n\n1. One\n\n---\n
<aside><p>Note</p>Text</aside>
<figure><img alt="A" width="2000" height="40"><figcaption>Caption</figcaption></figure>
<details open><summary>More</summary>Text</details>
<dl><dt>Term</dt><dd>Text <span class="visually-hidden">Shown</span></dd></dl>\n\n\`\`\`\ncode\n\`\`\``
    const body = render(source, {
      dialect: 'mixed',
      classes: true,
      gfm: true,
      allowDangerousHtml: true
    })
    const pixels = async (html, styles) =>
      (await show(html, styles, {colorScheme})).screenshot({fullPage: true})
    const aside = render('< a >', options)

    expect((await pixels(body, [css])).equals(await pixels(body, []))).toBe(true)
    expect((await pixels(aside, [css])).equals(await pixels(aside, []))).toBe(false)
  }
)

describe('a page with every construct', () => {
  const body = render(everyConstruct, options)

  test("keeps its looks after Tailwind's reset, and shows no label", async () => {
    const page = await show(body, [
      folder.read('node_modules/tailwindcss/src/css/preflight.css'),
      css
    ])

    expect(await styleOf(page, '.kaku-aside', 'borderLeftWidth')).toBe('3px')
    expect(await styleOf(page, '.kaku-quote', 'marginTop')).toBe('20px')
    expect(await styleOf(page, '.kaku-definition', 'paddingLeft')).toBe('20px')
    expect(await styleOf(page, '.kaku-task', 'width', '::before')).toBe('16px')
    expect(await styleOf(page, '.kaku-task-mark', 'display')).toBe('none')

    for (const label of await page.$$('.kaku-aside-label, .kaku-task-label'))
      expect(await label.boundingBox()).toMatchObject({width: 1, height: 1})
    expect(await page.locator('body').ariaSnapshot()).toMatch(/Side note.*Completed task task4/s)
  })

  test("follows the text's colour and direction", async () => {
    const page = await show(body, [css], {dir: 'rtl', colorScheme: 'dark'})

    expect(await styleOf(page, '.kaku-aside', 'backgroundColor')).toBe('color(srgb 1 1 1 / 0.07)')
    expect(await styleOf(page, '.kaku-aside', 'borderRightWidth')).toBe('3px')
    expect(await styleOf(page, '.kaku-aside', 'borderLeftWidth')).toBe('0px')
  })

  test.each([{forcedColors: 'active'}, {media: 'print'}])(
    'shows the box of a task, with %j',
    async (media) => {
      const theme = 'body {color: white; background: black}'
      const page = await show(render('[x] a', options), [theme, css])

      await page.emulateMedia(media)
      // The page is white in both cases.
      expect(await styleOf(page, '.kaku-task', 'backgroundColor', '::before')).toMatch(
        /^rgb\((?:0|85), /
      )
    }
  )

  test("yields to the site's rules, even those before it", async () => {
    const site =
      '.kaku-aside {padding: 1px} .kaku-aside-label {all: revert} :root {--kaku-tint: red}'
    const page = await show(body, [site, css])

    expect(await styleOf(page, '.kaku-aside', 'paddingLeft')).toBe('1px')
    expect(await styleOf(page, '.kaku-aside', 'backgroundColor')).toBe('rgb(255, 0, 0)')
    expect(await styleOf(page, '.kaku-aside-label', 'position')).toBe('static')
  })
})

describe.each(['light', 'dark'])('the ready-made tags, in %s', (colorScheme) => {
  // The players are left empty, since they would load from their hosts.
  const folding =
    '(danger: Open. open: true)\n\n(info: Closed. open: false title: A title)\n\n(hint: Mine.)'
  const own = {...options, enable: readyNames, extras: true, tags: {hint: callout({label: 'Hint'})}}
  const body = render(`${folding}\n\n${everyReadyTag}`, own).replaceAll(
    ' src="https',
    ' data-src="https'
  )

  test('have no violation for axe-core, and fit a phone', async () => {
    const page = await show(`<main>${body}</main>`, [css, ':root {background: Canvas}'], {
      colorScheme
    })

    await page.setViewportSize({width: 320, height: 600})
    await page.addScriptTag({path: createRequire(import.meta.url).resolve('axe-core')})

    const {violations} = await page.evaluate("axe.run('main', {iframes: false})")
    const {width, height} = await page.locator('iframe').first().boundingBox()

    expect(violations.map(({id}) => id)).toEqual([])
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320)
    expect(width / height).toBeCloseTo(16 / 9)
  })

  test('fold with no script, take a colour of their own, and need no inline style', async () => {
    const page = await show(
      body.replace(/ style="[^"]*"/g, ''),
      [css, '.kaku-hint {--kaku-hue: rgb(1, 2, 3)}'],
      {colorScheme}
    )
    const {width, height} = await page.locator('iframe').first().boundingBox()

    await screenshot(page, colorScheme)
    await page.click('.kaku-info summary')
    expect(await page.locator('details[open]').count()).toBe(2)
    expect(await styleOf(page, '.kaku-hint', 'borderLeftColor')).toBe('rgb(1, 2, 3)')
    expect(await styleOf(page, 'iframe', 'borderTopWidth')).toBe('0px')
    expect(width / height).toBeCloseTo(16 / 9)
  })
})

test('Pagefind finds a word in each construct', async () => {
  const pages = {
    render: render(everyConstruct, options),
    markdownIt: paths.markdownIt(everyConstruct, options),
    kakuHandlers: paths.kakuHandlers(everyConstruct, options),
    separateWords: pipeline([[remarkKaku, options], () => separateWords]).processSync(
      everyConstruct
    )
  }
  const words = everyConstruct.match(/[a-z]+\d/g)
  const page = await browser.newPage()

  for (const [name, body] of Object.entries(pages))
    folder.write(`site/${name}.html`, `<!doctype html><html lang="en"><body>${body}</body></html>`)
  run(folder.path(), 'npx', 'pagefind', '--site', 'site')

  await page.route('**/*', (route) =>
    route.fulfill({path: folder.path(`site${new URL(route.request().url()).pathname}`)})
  )
  folder.write('site/index.html', '<!doctype html>')
  await page.goto('http://localhost/index.html')

  for (const word of words) {
    // In quotes, a word matches only as a whole. A string keeps the test runner from rewriting `import`.
    const found = await page.evaluate(
      `import('/pagefind/pagefind.js').then(({search}) => search('"${word}"'))
        .then(({results}) => results.length)`
    )
    expect(found, word).toBe(Object.keys(pages).length)
  }
})
