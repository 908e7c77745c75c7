import {execFileSync} from 'node:child_process'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {deflateSync} from 'node:zlib'
import fc from 'fast-check'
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
  await page.waitForURL(url)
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
const hasFocus = (page) => page.$eval('#editor .cm-content', (one) => one.matches(':focus'))
const stored = (page) => page.evaluate(() => Object.values(localStorage).map(JSON.parse))
const draftOf = (page) =>
  page.evaluate(() => JSON.parse(localStorage[sessionStorage['kaku-open']]).source)
const sampleTitle = expect.stringMatching(/^# A pot of green tea/)

/** The first words of each document in the list. */
async function listed(page) {
  await page.click('text="Documents"')
  const titles = await page.locator('#documents strong').allTextContents()
  await page.keyboard.press('Escape')
  return titles
}

async function choose(page, text) {
  await page.click('text="Documents"')
  await page.click(`#documents button:has(strong:text-is("${text}"))`)
}

/** A browser profile, in which the function that it gives opens a tab. */
async function profile() {
  const context = await browser.newContext({offline: true})

  onTestFinished(() => context.close())
  return async (address = url) => {
    const page = await context.newPage()
    await page.goto(address)
    await page.waitForSelector('#status:has-text("warning")')
    return page
  }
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

test('each link is a further document, and a reload keeps its edits', async () => {
  const {page, shows} = await visit()
  const numbers = Array.from({length: 12}, (_, index) => `<b>${12 - index}</b>`)

  await replaceText(page, 'Mine')
  for (const text of numbers.toReversed()) {
    await page.goto(`${shared(text)}.`)
    await shows('#preview', text)
  }

  await page.click('#editor .cm-content')
  await page.keyboard.type('!')
  await page.reload()
  await shows('#preview', '<b>12</b>!')
  expect(page.url()).toBe(url)
  expect(await listed(page)).toEqual(['<b>12</b>!', ...numbers.slice(1), 'Mine', sampleTitle])
})

test('an edited shared text is listed at the plain URL, with its options and time', async () => {
  const openTab = await profile()
  const first = await openTab(shared('Theirs', 'mixed+gfm+classes'))

  await first.waitForSelector('#preview:has-text("Theirs")')
  await first.click('#editor .cm-content')
  await first.keyboard.type(' and ours')
  await first.close()

  const second = await openTab()
  await second.click('#new')
  await second.uncheck('[name=classes]')
  await choose(second, 'Theirs and ours')
  expect(await second.isChecked('[name=classes]')).toBe(true)
  expect(await hasFocus(second)).toBe(true)
  await second.click('text="Documents"')
  expect(await second.textContent('[aria-current=true] span')).toMatch(
    /\d:\d\d:\d\d.* 15 characters/
  )
})

test('a paste over a text, and a run of deletions, each keep one copy', async () => {
  const {page} = await visit(shared('My first post'))

  await page.waitForSelector('#preview:has-text("My first")')
  await replaceText(page, 'A pasted text that is longer')
  for (let count = 0; count < 28; count++) await page.keyboard.press('Backspace')
  await page.keyboard.type('T')
  await page.keyboard.press('Backspace')
  await page.reload()
  expect(await listed(page)).toEqual([
    'Empty',
    'A pasted text that is longer',
    'My first post',
    sampleTitle
  ])
})

test('a paste keeps the text as it was trimmed', async () => {
  const {page} = await visit()

  await replaceText(page, 'A long first line')
  for (let count = 0; count < 5; count++) await page.keyboard.press('Backspace')
  await replaceText(page, 'Other')
  expect(await listed(page)).toEqual(['Other', 'A long first', sampleTitle])
})

test('two tabs that edit one document end with both texts, whatever a third replaces', async () => {
  const openTab = await profile()
  const first = await openTab()

  await replaceText(first, 'Post')
  const second = await openTab()

  for (let round = 0; round < 6; round++) {
    for (const [letter, page] of Object.entries({a: first, b: second})) {
      await page.click('#editor .cm-content')
      await page.keyboard.type(letter)
    }
  }

  await second.close()
  const third = await openTab()
  await replaceText(third, 'Other')
  expect(await listed(third)).toEqual(['Other', 'Postbbbbbb', 'Postaaaaaa', sampleTitle])
})

test('two tabs lose no text in random edits, pastes, links and reloads', async () => {
  const openTab = await profile()
  const tabs = [await openTab(), await openTab()]
  const rested = new Set()
  const textOf = (page) => page.locator('#editor .cm-line').allTextContents()
  const actions = {
    type: (page, word) => page.keyboard.type(word),
    paste: (page, word) => page.keyboard.insertText(word.repeat(3)),
    pasteOver: replaceText,
    clear: (page) => replaceText(page, ''),
    reload: (page) => page.reload(),
    add: (page) => page.click('#new'),
    async link(page, word) {
      await page.goto(shared(word))
      await page.waitForURL(url)
    },
    async pick(page, _, number) {
      await page.click('text="Documents"')
      const items = page.locator('#documents li > :first-child')
      await items.nth(number % (await items.count())).click()
    },
    async rest() {
      await tabs[0].waitForTimeout(1000)
      for (const page of tabs)
        if (await page.locator('.cm-placeholder').isHidden()) rested.add((await textOf(page))[0])
    }
  }
  const step = fc.tuple(fc.nat(1), fc.constantFrom(...Object.keys(actions)))
  const steps = fc.sample(fc.noBias(step), {seed: 51, numRuns: 120})

  for (const page of tabs) await replaceText(page, 'Start')
  for (const [number, [tab, action]] of steps.entries()) {
    await tabs[tab].focus('#editor .cm-content')
    await tabs[tab].keyboard.press('ControlOrMeta+End')
    await actions[action](tabs[tab], `w${number}.`, number)
  }

  const sources = (await stored(await openTab())).map(({source}) => source)
  expect(rested.size).toBeGreaterThan(8)
  expect([...rested].filter((text) => !sources.some((source) => source.startsWith(text)))).toEqual(
    []
  )
})

test('only Delete drops a document, by keyboard too, and it can be undone', async () => {
  const {page, shows} = await visit()

  await replaceText(page, 'Mine')
  await page.focus('text="Documents"')
  for (const key of ['Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await shows('#preview', 'A pot of green tea')
  expect(await stored(page)).toHaveLength(1)

  for (const key of ['Tab', 'Tab', 'Tab']) await page.keyboard.press(key)
  expect(await page.isVisible('#documents')).toBe(false)
  await page.click('text="Undo"')
  await page.reload()
  expect(await listed(page)).toEqual(['Mine', sampleTitle])
})

test('what version 1 stored is listed, and its draft opens', async () => {
  const {page, shows} = await visit()

  await page.evaluate(() => {
    const content = (source) => ({source, dialect: 'mixed', switches: ['gfm', 'tags', 'html']})

    localStorage.clear()
    localStorage['kaku-playground#kaku/eJw'] = JSON.stringify(content('Shared'))
    localStorage['kaku-playground'] = JSON.stringify(content('Draft'))
    localStorage['kaku-playground-earlier'] = JSON.stringify([content('Earlier')])
    localStorage['kaku-playground#damaged'] = '{'
  })
  await page.reload()
  await page.reload()
  await shows('#preview', 'Draft')
  expect(await page.isChecked('[name=html]')).toBe(true)
  expect(await listed(page)).toEqual(['Draft', 'Shared', 'Earlier'])
})

test('where storage is refused, the page says so, and keeps every text while it is open', async () => {
  const page = await browser.newPage({offline: true})

  onTestFinished(() => page.close())
  await page.addInitScript(() => {
    const get = () => {
      throw new Error('Refused')
    }
    Object.defineProperties(window, {localStorage: {get}, sessionStorage: {get}})
  })
  await page.goto(shared('Theirs'))
  await page.waitForSelector('#preview:has-text("Theirs")')
  await replaceText(page, 'Mine')
  expect(await page.innerText('#unsaved:visible')).toMatch('not saved')
  expect(await listed(page)).toEqual(['Mine', 'Theirs', sampleTitle])
})

test('where storage is full, the stored text stays, and Delete makes room', async () => {
  const {page} = await visit()

  await replaceText(page, 'Mine')
  await page.evaluate(() => {
    for (let size = 2 ** 23; size > 8; size /= 2) {
      try {
        localStorage[size] = JSON.stringify('a'.repeat(size))
      } catch {}
    }
  })
  await page.keyboard.type(' too')
  await page.waitForSelector('#unsaved')
  expect(await stored(page)).toContainEqual(expect.objectContaining({source: 'Mine'}))

  await page.click('text="Documents"')
  await page.click('[aria-label^="Delete # A pot"]')
  await page.waitForSelector('#unsaved', {state: 'hidden'})
  await page.reload()
  expect(await listed(page)).toEqual(['Mine too'])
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

test.each([
  [
    'mixed+tags+indent+html+classes',
    '---\ntitle: A\n---\n<b>B</b>\n\n(quote: C)',
    /^<p><b>.*kaku-quote/s
  ],
  ['kaku', '*A* <b> `\\$' + '{b}` c[^d]\n\n[^d]: E', /<strong>A<\/strong> &#x3C;b>.*footnotes/s]
])('with %s, the code is a whole program that gives the HTML', async (head, source, html) => {
  const {page, shows} = await visit(shared(source, head), withClipboard)
  const copied = async (tab) => {
    await page.click(tab)
    await page.click('#copy')
    await expect.poll(() => clipboardOf(page)).toMatch(tab === '#tab-code' ? /^\/\/ npm/ : html)
    return clipboardOf(page)
  }

  await shows('#notice', 'shared text')
  const input = await copied('#tab-code')
  const output = execFileSync(process.execPath, ['--input-type=module'], {cwd: folder, input})
  expect(`${output}`).toBe(`${await copied('#tab-html')}\n`)
})

test('with raw HTML, the preview is as its note says', async () => {
  const source = '<style>p {color: red}</style>\n\n<mark>A</mark><svg><text>B</text></svg>'
  const {page} = await visit(shared(source, 'kaku+html'))

  await page.waitForSelector('#preview mark')
  expect(await page.innerHTML('#preview')).toBe('<p><mark>A</mark></p>')
  expect(await page.innerText('#note')).toMatch(/leaves out scripts, styles.*<svg>/)
})

test('Copy says when there is nothing to copy', async () => {
  const {page, shows} = await visit(url, withClipboard)

  await page.click('#new')
  await page.click('#copy')
  await shows('#toast', 'nothing to copy')
})

test('the first Tab press offers to skip to the editor', async () => {
  const {page} = await visit()

  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
  expect(await hasFocus(page)).toBe(true)
})

test('the preview follows a warning in a footnote', async () => {
  const {page, shows} = await visit(
    shared(`a[^b]\n\n[^b]: (image: a.png)\n\n${'Text\n\n'.repeat(60)}`)
  )

  await shows('#status', '1 warning')
  await page.click('#warnings button')
  expect(await scrollOf(page, '#view-preview')).toBeGreaterThan(500)
})

test('at 1280 by 800, three warnings are seen whole', async () => {
  const source = '(imgae: a.png)\n\n(image: hills.svg atl: B)\n\n(quote:\nNever closed'
  const {page, shows} = await visit(shared(source), {viewport: {width: 1280, height: 800}})

  await shows('#status', '3 warnings')
  await screenshot(page, 'playground-warnings')
  expect(await page.$eval('#warnings', (list) => list.scrollHeight - list.clientHeight)).toBe(0)
})

test('on a phone, the help for a choice covers no choice', async () => {
  const {page} = await visit(url, {hasTouch: true, viewport: {width: 360, height: 700}})

  await page.tap('#new')
  await page.keyboard.type('(')
  const help = await page.locator('.cm-completionInfo').boundingBox()
  const choices = await page.locator('.cm-tooltip-autocomplete ul').boundingBox()

  await screenshot(page, 'playground-phone-help')
  expect(help.y).toBeGreaterThanOrEqual(choices.y + choices.height)
  expect(help.x + help.width).toBeLessThanOrEqual(360)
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
  await page.click('[aria-label="Fix, line 1"]')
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

test('the examples of the reference need no option', async () => {
  const {page, shows} = await visit(shared('', 'mixed'))

  await shows('#notice', 'shared text')
  for (const example of await page.locator('#reference button').all()) await example.click()
  await page.waitForSelector('#preview .kaku-note')
  await page.waitForSelector('#preview [style*="width:50%"]')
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

test.each([6, 16, 17, 19, 23])(
  'a link that lacks its last %i characters says so',
  async (count) => {
    const {shows} = await visit(shared('a'.repeat(99), 'mixed+gfm').slice(0, -count))
    await shows('#notice', 'damaged')
  }
)

test('a link with `%2B` and `%2F` opens', async () => {
  const {page, shows} = await visit(shared('Theirs', 'mixed%2Bhtml').replace('html/', 'html%2F'))

  await shows('#preview', 'Theirs')
  expect(await page.isChecked('[name=html]')).toBe(true)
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

test('the switches work, and travel in the link', async () => {
  const {page} = await visit(url, withClipboard)

  await replaceText(page, '*A* <b>B</b>')
  await page.check('[name=html]')
  await page.click('text=Mixed')
  await page.click('#copy')
  await expect.poll(() => clipboardOf(page)).toBe('<p><em>A</em> <b>B</b></p>')
  await page.click('#share')
  await expect.poll(() => clipboardOf(page)).toContain('#mixed+html/')

  const other = await visit(await clipboardOf(page))
  await other.page.waitForSelector('#preview em + b')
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
  const editorBox = () => page.locator('#editor').boundingBox()
  const before = await editorBox()

  await replaceText(page, '(image: hills.svg atl: A)\n\n'.repeat(30))
  await shows('#status', '30 warnings')
  expect((await editorBox()).y).toBe(before.y)
  expect(await page.locator('#warnings li').count()).toBe(30)
  expect(await page.textContent('#warnings code')).toBe('atl:')

  await page.click('[aria-label="Fix, line 1"]')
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

    await shows('#notice', 'shared text')
    await page.click('text="Documents"')
    await page.click('#documents strong:has-text("A pot")')
    await shows('#preview', 'A pot of green tea')
    await screenshot(page, `playground-${width}-${colorScheme}`)
    await page.click('text="Documents"')
    await screenshot(page, `playground-${width}-${colorScheme}-list`)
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
