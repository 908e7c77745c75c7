import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {deflateSync} from 'node:zlib'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {launch, open} from '../support/browser.js'
import {root, run} from '../support/command.js'

const folder = join(root, 'examples/playground')
// From disk, and offline.
const url = pathToFileURL(join(folder, 'dist/index.html')).href
const browser = await launch()
const visit = (address, options) => open(browser, address, {offline: true, ...options})
const shared = (source) => `${url}#kaku/${deflateSync(source).toString('base64url')}`

beforeAll(() => run(folder, join(folder, 'node_modules/.bin/vite'), 'build'))
afterAll(() => browser.close())

test('the first document shows, with its local media', async () => {
  const {page, problems} = await visit(url, {viewport: {width: 360, height: 700}})

  await page.waitForFunction(() => document.querySelector('#preview img')?.naturalWidth > 0)
  expect(await page.textContent('#status')).toBe('No warnings')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  expect(problems).toEqual([])
})

test('typing gives a preview, a warning and an address that restores both', async () => {
  const {page} = await visit(url)

  await page.waitForSelector('#preview h1')
  await page.click('#editor .cm-content')
  await page.keyboard.press('ControlOrMeta+A')
  await page.keyboard.type('*Thé* (image: hills.svg alt: A caption: B)')
  await page.waitForSelector('#preview img[alt="A caption: B"]')
  await page.waitForSelector('#editor .cm-lintRange-warning')

  expect(await page.textContent('#preview strong')).toBe('Thé')
  expect(await page.textContent('#editor .token-key')).toBe('alt:')
  expect(await page.textContent('#warnings')).toContain('did you mean `figcaption:`?')

  await page.click('text=Mixed')
  await page.waitForURL(/#mixed\//)
  const restored = (await visit(page.url())).page

  expect(await restored.textContent('#preview em')).toBe('Thé')
  expect(await restored.textContent('#status')).toBe('1 warning')
})

test('the keyboard reaches each view', async () => {
  const {page} = await visit(shared('*a*'))

  await page.focus('#editor .cm-content')
  await page.keyboard.press('Tab')

  for (const text of ['<strong>a</strong>', 'strong[1]', '**a**']) {
    await page.keyboard.press('ArrowRight')
    await expect.poll(() => page.textContent('#code'), {timeout: 10_000}).toContain(text)
  }
})

test('a script in a shared address does not run', async () => {
  const script = 'window.ran=1'
  const {page} = await visit(
    shared(
      `<script>${script}</script>\n\n<img src=a onerror="${script}">\n\n[a](javascript:${script}) (link: javascript:${script} text: b) (image: c alt: " onerror="${script})`
    )
  )

  await page.waitForSelector('#preview a')
  await page.waitForFunction(() => document.querySelector('#preview img').complete)

  expect(await page.evaluate(() => window.ran)).toBeUndefined()
  expect(await page.locator('#preview :is(script, [onerror], [href^=javascript])').count()).toBe(0)
  expect(await page.textContent('#preview')).toContain('<script>')
})

test('a damaged address says so', async () => {
  const {page} = await visit(shared('a'.repeat(99)).slice(0, -6))

  await page.waitForSelector('#preview h1')
  expect(await page.textContent('#status')).toContain('damaged')
})
