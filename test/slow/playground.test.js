import {createRequire} from 'node:module'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {deflateSync} from 'node:zlib'
import {render} from 'kaku-markup'
import {afterAll, beforeAll, expect, onTestFinished, test} from 'vitest'
import {launch, open, screenshot} from '../support/browser.js'
import {root, run} from '../support/command.js'

const folder = join(root, 'examples/playground')
// From disk, and offline.
const url = pathToFileURL(join(folder, 'dist/index.html')).href
const browser = await launch()
const patience = {timeout: 15_000}
/** A link as the first releases made them, with no switches. */
const shared = (source, head = 'kaku') =>
  `${url}#${head}/${deflateSync(source).toString('base64url')}`

beforeAll(() => run(folder, join(folder, 'node_modules/.bin/vite'), 'build'))
afterAll(() => browser.close())

async function visit(address = url, options = {}) {
  const {page, problems} = await open(browser, address, {offline: true, ...options})
  const shows = (selector, text) =>
    expect.poll(() => page.textContent(selector), patience).toMatch(text)

  onTestFinished(() => page.close())
  await shows('#status', /warning/)
  return {page, problems, shows}
}

async function replaceText(page, text) {
  await page.click('#editor .cm-content')
  await page.keyboard.press('ControlOrMeta+A')
  await (text ? page.keyboard.insertText(text) : page.keyboard.press('Delete'))
}

const withClipboard = {permissions: ['clipboard-read', 'clipboard-write']}
const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText())
const draftOf = (page) => page.evaluate(() => JSON.parse(localStorage['kaku-playground']).source)
const hasFocus = (page) => page.$eval('#editor .cm-content', (one) => one.matches(':focus'))

async function restore(page, text) {
  await page.click('#earlier summary')
  await page.click(`#earlier button:has-text("${text}")`)
}

const scrollOf = (page, selector) => page.$eval(selector, ({scrollTop}) => scrollTop)

test('it works from any folder of a static host, with its local media', async () => {
  const page = await browser.newPage()

  await page.route('**/*', (route) =>
    route.fulfill({
      path: join(
        folder,
        'dist',
        route.request().url().replace('http://localhost/a/b/', '') || 'index.html'
      )
    })
  )
  await page.goto('http://localhost/a/b/')
  await page.waitForFunction(() => document.querySelector('#preview img')?.naturalWidth > 0)
  expect(await page.textContent('#status')).toBe('No warnings')
})

test('the draft survives a reload at once, a click on a link, and undo', async () => {
  const {page, shows} = await visit()

  await page.click('#editor .cm-content')
  await page.keyboard.press('ControlOrMeta+Z')
  await shows('#editor', 'A pot of green tea')
  await replaceText(page, '[a](#b) [c](d.html) ')
  await page.keyboard.type('Mine')
  await page.reload()

  for (const text of ['a', 'c']) await page.click(`#preview a:text-is("${text}")`)
  expect(page.url()).toBe(url)
  await page.reload()
  await shows('#preview', 'a c Mine')
})

test('a shared link, also with a full stop, opens beside the draft and replaces it only if asked', async () => {
  const {page, shows} = await visit()

  await replaceText(page, 'Mine')
  await page.goto(`${shared('Theirs')}.`)
  await shows('#preview', 'Theirs')
  await replaceText(page, 'Ours')
  await page.reload()
  await shows('#preview', 'Ours')
  await page.click('text=Back to my draft')
  await shows('#preview', 'Mine')
  expect(await hasFocus(page)).toBe(true)
  await page.goto(shared('Other'))
  await page.click('text=Replace my draft')
  await page.reload()
  await shows('#preview', 'Other')
  expect(page.url()).toBe(url)
})

test('"Show the original" gives the text and options of the sender, and a way back', async () => {
  const {page, shows} = await visit(shared('Theirs', 'mixed+gfm'))

  await replaceText(page, 'Ours')
  await page.check('[name=extras]')
  await page.reload()
  await page.click('text=Show the original')
  await shows('#preview', 'Theirs')
  expect(await page.isChecked('[name=extras]')).toBe(false)

  await page.reload()
  await shows('#notice', 'This is a shared text. ')
  await restore(page, 'Ours')
  await shows('#preview', 'Ours')
  expect(await page.isChecked('[name=extras]')).toBe(true)
})

test('a text that another tab replaces is kept, once', async () => {
  const context = await browser.newContext({offline: true})
  const [first, second] = [await context.newPage(), await context.newPage()]

  onTestFinished(() => context.close())
  await first.goto(url)
  await replaceText(first, 'My post')
  await second.goto(url)
  await replaceText(second, '')
  await second.keyboard.type('Something else, key by key')
  await expect.poll(() => first.textContent('#editor'), patience).toMatch('key by key')
  expect(await first.locator('#earlier strong').allTextContents()).toEqual(['My post'])

  await restore(first, 'My post')
  await expect.poll(() => second.textContent('#editor'), patience).toMatch('My post')
  expect(await second.textContent('#earlier')).toMatch('key by key')
})

test('a draft that a shared text replaces comes back, also by keyboard', async () => {
  const {page, shows} = await visit()

  await replaceText(page, 'Mine')
  await page.goto('about:blank')
  await page.goto(shared('Theirs'))
  await page.click('text=Replace my draft')
  expect(await hasFocus(page)).toBe(true)
  await page.reload()
  await shows('#preview', 'Theirs')
  await page.focus('#earlier summary')
  for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key)
  await shows('#preview', 'Mine')
  expect(await draftOf(page)).toBe('Mine')
  expect(await page.locator('#earlier strong').allTextContents()).toEqual(['Theirs', 'Mine'])
})

test('the list has the ten newest versions, as text, also where the browser stores nothing', async () => {
  const {page, shows} = await visit()

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error('Full')
    }
  })

  for (let number = 1; number <= 12; number++) {
    await page.goto(shared(`<b>${number}</b>`))
    await shows('#preview', `<b>${number}</b>`)
  }

  expect(await page.locator('#earlier strong').allTextContents()).toEqual(
    [11, 10, 9, 8, 7, 6, 5, 4, 3, 2].map((number) => `<b>${number}</b>`)
  )
})

test('Enter starts a line, though a key is on offer', async () => {
  const {page, shows} = await visit()

  await replaceText(page, '')
  await page.keyboard.type('(quote: I think so')
  await shows('.cm-tooltip-autocomplete', 'source')
  await page.waitForTimeout(300)
  await page.keyboard.press('Enter')
  expect(await draftOf(page)).toBe('(quote: I think so\n')
})

test('the line of code gives the same HTML, and the page says how the preview differs', async () => {
  const source = '---\ntitle: A\n---\n<b style="color: red">B</b>\n\n(info:\n    C\n)'
  const {page, shows} = await visit(shared(source, 'mixed+tags+indent+html+classes'), withClipboard)

  await page.click('#copy-line')
  await expect.poll(() => clipboardOf(page)).toMatch(/^render/)
  const html = new Function('render', 'source', `return ${await clipboardOf(page)}`)(render, source)

  expect(html).toMatch(/^<p><b style.*kaku-info.*<p>C/s)
  await page.click('#copy')
  await expect.poll(() => clipboardOf(page)).toBe(html)
  await shows('#set-up', /classes: true.*elements\.css/s)
  await shows('#dialect-help', '+ lists are numbered')
  expect(await page.innerText('#set-up')).toMatch('It leaves out scripts, style and <svg>')
})

test('Copy waits for the view that was just chosen', async () => {
  const {page} = await visit(shared('(link: /a text: b)\n\n'.repeat(2500)), withClipboard)

  await page.evaluate(() => {
    for (const id of ['tab-markdown', 'copy']) document.getElementById(id).click()
  })
  await expect.poll(() => clipboardOf(page), patience).toMatch(/^\[b]\(\/a\)/)
})

test('the preview follows a click on a warning, and the end of a long list', async () => {
  const {page, shows} = await visit(shared(`(image: a.png)\n\n${'+ Item\n'.repeat(200)}+ Last`))
  const rest = () =>
    page.$eval('#view-preview', (view) => view.scrollHeight - view.scrollTop - view.clientHeight)

  await page.click('#editor .cm-content')
  await page.keyboard.press('ControlOrMeta+End')
  await page.keyboard.type(' one')
  await shows('#preview', 'Last one')
  await expect.poll(rest, patience).toBeLessThan(100)
  await page.click('#warnings button')
  expect(await scrollOf(page, '#view-preview')).toBeLessThan(100)
})

test('a fix is right after a byte-order mark, and a hover shows code', async () => {
  const {page, shows} = await visit()

  await replaceText(page, '\ufeff(imgae: hills.svg alt: A)')
  await page.hover('.cm-lintRange')
  await shows('.cm-diagnostic code', /^\(?im/)
  await page.click('[aria-label="Fix line 1"]')
  expect(await draftOf(page)).toBe('\ufeff(image: hills.svg alt: A)')
})

test.each([
  ['a fence', '```\na\n\nb\n```'],
  ['front matter', '---\na: b\n\nc: d\n---']
])("the reference's example goes after %s", async (_, block) => {
  const {page} = await visit()

  await replaceText(page, `${block}\nText`)
  await page.keyboard.press('ControlOrMeta+Home')
  await page.click('#reference button:has-text("Side note")')
  await expect.poll(() => draftOf(page)).toBe(`${block}\n\n< Warm the cups first. >\n\nText`)
})

test('each example of the reference turns on what it needs', async () => {
  const {page, shows} = await visit(shared('', 'mixed'))

  for (const title of ['Callout that folds', 'Indented body'])
    await page.click(`#reference button:has-text("${title}")`)
  await shows('#preview .kaku-info > p:last-child', 'Green tea')
  await shows('#preview details.kaku-danger', 'Take care')
  await shows('#status', 'No warnings')
})

test('at 320 px the tabs stand apart, and "Copied" and two warnings are seen whole', async () => {
  const viewport = {width: 320, height: 600}
  const {page, shows} = await visit(shared('(imgae: a.png)\n\n(image: hills.svg atl: B)'), {
    ...withClipboard,
    viewport,
    hasTouch: true
  })
  const tabs = await page.$$eval('[role=tab]', (all) =>
    all.map((one) => one.getBoundingClientRect().toJSON())
  )

  for (const [index, {left}] of tabs.slice(1).entries())
    expect(left - tabs[index].right).toBeGreaterThan(8)
  expect(await page.$eval('#warnings', (list) => list.scrollHeight - list.clientHeight)).toBe(0)
  await page.tap('#copy')
  await shows('#toast', 'Copied')

  const {y, height} = await page.locator('#toast').boundingBox()
  expect(y > 0 && y + height < viewport.height).toBe(true)
})

test('the page says that it loads, and footnotes have a rule above', async () => {
  const {page} = await visit(shared('a[^b]\n\n[^b]: c', 'kaku+gfm'))
  const unloaded = await browser.newPage({javaScriptEnabled: false})

  onTestFinished(() => unloaded.close())
  await unloaded.goto(url)
  expect(await unloaded.textContent('#status')).toBe('Loading…')
  expect(await page.$eval('[data-footnotes]', (one) => getComputedStyle(one).borderTopWidth)).toBe(
    '1px'
  )
})

test('a damaged link says so', async () => {
  const {shows} = await visit(shared('a'.repeat(99)).slice(0, -6))
  await shows('#notice', 'damaged')
})

test('a pasted post has its front matter, table, footnote, phone link and inline image', async () => {
  const {page, shows} = await visit()
  const filler = 'Text\n\n'.repeat(40)

  await replaceText(
    page,
    `---\ntitle: A\n---\n| a |\n| - |\n\nb[^b] [c](tel:1) ![d](data:image/png;base64,AA==)\n\n${filler}[^b]: Ibid.`
  )
  await page.waitForSelector('#preview table')
  expect(await page.locator('#preview :is([href="tel:1"], [src^="data:image/png"])').count()).toBe(
    2
  )

  await page.click('#preview sup a')
  expect(await scrollOf(page, '#view-preview')).toBeGreaterThan(500)
  await page.click('#tab-tree')
  await shows('#view-tree', /^root\[\d+\][^a-z]*table/)
})

test('the switches work, travel in the link, and show as a line of code', async () => {
  const {page, shows} = await visit(url, withClipboard)
  const clipboard = () => clipboardOf(page)

  await replaceText(page, '(link: /a text: A target: _blank)')
  await shows('#warnings', 'turn on the Extras switch')
  await page.check('[name=extras]')
  await page.click('text=Mixed')
  await shows('#set-up', "render(source, {dialect: 'mixed', extras: true, gfm: true})")
  await page.click('#copy')
  await expect.poll(clipboard).toBe('<p><a href="/a" target="_blank">A</a></p>')
  await page.click('#share')
  await expect.poll(clipboard).toContain('#mixed+gfm+extras/')

  const other = await visit(await clipboard())
  await other.shows('#set-up', 'extras: true')
  await other.page.waitForSelector('#preview [target=_blank]')
})

test('the preview follows the caret, and each tab keeps its place', async () => {
  const {page, shows} = await visit(url, {viewport: {width: 1280, height: 600}})
  const html = '#view-html .cm-scroller'

  await page.click('#editor .cm-content')
  await page.keyboard.press('ControlOrMeta+End')
  await page.keyboard.type('\nLast')
  await shows('#preview', 'Last')
  await expect.poll(() => scrollOf(page, '#view-preview')).toBeGreaterThan(500)

  await page.click('#tab-html')
  await shows('#view-html', '<h1>')
  await page.$eval(html, (scroller) => scroller.scrollTo(0, 300))
  await page.focus('#editor .cm-content')
  await page.keyboard.type(' (image: a.png)')
  await shows('#status', '1 warning')
  expect(await scrollOf(page, html)).toBeGreaterThan(250)
  await page.click('#tab-preview')
  expect(await scrollOf(page, '#view-preview')).toBeGreaterThan(500)
})

test('warnings move no line, are all listed with their code, and are fixed by a click', async () => {
  const {page, shows} = await visit()
  const before = await page.locator('#editor').boundingBox()

  await replaceText(page, '(image: hills.svg atl: A)\n\n'.repeat(30))
  await shows('#status', '30 warnings')
  expect(await page.locator('#editor').boundingBox()).toEqual(before)
  expect(await page.locator('#warnings li').count()).toBe(30)
  expect(await page.textContent('#warnings code')).toBe('atl:')

  await page.click('[aria-label="Fix line 1"]')
  await shows('#status', '29 warnings')
  await page.waitForSelector('#preview img[alt=A]')
})

test('an empty editor has help, the reference and the sample, also by touch', async () => {
  const {page, shows} = await visit(url, {hasTouch: true, viewport: {width: 360, height: 700}})

  await replaceText(page, '')
  await page.tap('#reference summary')
  await page.tap('#reference button:has(strong:text-is("Callout"))')
  await page.waitForSelector('#preview .kaku-note')
  await replaceText(page, '')
  await page.tap('#sample')
  await shows('#preview', 'A pot of green tea')
})

test('the keyboard completes tags and keys, and reaches each view', async () => {
  const {page, shows} = await visit(shared('*a*\n\n'))

  await page.focus('#editor .cm-content')
  await page.keyboard.press('ControlOrMeta+End')

  for (const [typed, offer] of [
    ['(im', 'image'],
    ['hills.svg al', 'alt']
  ]) {
    await page.keyboard.type(typed)
    await shows('.cm-tooltip-autocomplete', offer)
    // The list ignores keys for a moment after it opens.
    await page.waitForTimeout(300)
    await page.keyboard.press('Tab')
  }

  await page.keyboard.type('A)')
  await page.waitForSelector('#preview img[alt=A]')
  await shows('#status', 'No warnings')
  await page.keyboard.press('Tab')

  for (const [view, text] of Object.entries({
    html: '<strong>a</strong>',
    tree: 'strong[1]',
    markdown: '**a**'
  })) {
    await page.keyboard.press('ArrowRight')
    await shows(`#view-${view}`, text)
  }
})

test.each(['kaku', 'kaku+html'])(
  'with %s, a script in a shared link does not run',
  async (head) => {
    const script = 'window.ran=1'
    const {page} = await visit(
      shared(
        `<script>${script}</script>\n\n<img src=a onerror="${script}"><a href=" java\tscript:${script}">d</a>\n\n[a](javascript:${script}) (link: javascript:${script} text: b) (image: c alt: " onerror="${script})`,
        head
      )
    )

    await page.waitForFunction(() => document.querySelector('#preview img')?.complete)
    expect(await page.evaluate(() => window.ran)).toBeUndefined()
    expect(await page.locator('#preview :is(script, [onerror], [href*=script])').count()).toBe(0)
  }
)

test.each([
  [1280, 800, 'light'],
  [1280, 800, 'dark'],
  [320, 600, 'light'],
  [667, 320, 'dark']
])(
  'at %i by %i, in %s, it fits, and axe-core finds no violation',
  async (width, height, colorScheme) => {
    const {page, problems, shows} = await visit(shared('An earlier text'), {
      viewport: {width, height},
      colorScheme
    })

    await page.click('text=Back to my draft')
    await shows('#preview', 'A pot of green tea')
    await screenshot(page, `playground-${width}-${colorScheme}`)
    await page.click('#earlier summary')
    await page.addScriptTag({path: createRequire(import.meta.url).resolve('axe-core')})
    expect(
      (await page.evaluate('axe.run({preload: false})')).violations.map(
        ({id, nodes}) => `${id} ${nodes[0].html}`
      )
    ).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
    expect(
      await page.$$eval(
        '.bar',
        (bars) => bars.filter((bar) => bar.scrollWidth > bar.clientWidth).length
      )
    ).toBe(0)
    expect((await page.locator('#editor').boundingBox()).height).toBeGreaterThan(150)
    expect(problems).toEqual([])
  }
)
