import {join} from 'node:path'
import {build, createServer, preview} from 'vite'
import {afterAll, expect, onTestFinished, test} from 'vitest'
import {launch, open} from '../support/browser.js'
import {root} from '../support/command.js'

const browser = await launch()
const local = {host: '127.0.0.1', port: 0}

afterAll(() => browser.close())

/** In development, which is when React and Vue warn. */
async function develop(name) {
  const server = await createServer({
    root: join(root, 'examples', name),
    server: local,
    logLevel: 'error'
  })
  await server.listen()
  onTestFinished(() => server.close())
  return server.resolvedUrls.local[0]
}

async function produce(name) {
  const config = {
    root: join(root, 'examples', name),
    preview: local,
    logLevel: 'error',
    define: {'process.env.NODE_ENV': '"production"'}
  }
  const {NODE_ENV} = process.env
  process.env.NODE_ENV = 'production'
  await build(config)
  process.env.NODE_ENV = NODE_ENV
  const server = await preview(config)
  onTestFinished(() => server.close())
  return server.resolvedUrls.local[0]
}

test.each([
  [
    'react',
    'blockquote[title="Said by Anon"]',
    () => Object.keys(document.querySelector('aside')).some((key) => key.startsWith('__reactFiber'))
  ],
  ['vue', 'figure > blockquote[cite]', () => '__vnode' in document.querySelector('aside')]
])('the %s example hydrates with an empty console', async (name, quote, isHydrated) => {
  const url = await develop(name)
  const {page, problems} = await open(browser, url)

  expect(await (await fetch(url)).text()).toContain('<aside>')
  await page.waitForFunction(isHydrated)
  await page.waitForLoadState('networkidle')
  expect(await page.locator(quote).count()).toBe(1)
  expect(problems).toEqual([])
})

test.each([develop, produce])('the MDX example, by %o', async (serve) => {
  const {page, problems} = await open(browser, await serve('mdx'))

  expect(await page.textContent('figure blockquote')).toBe('Wait 120 seconds, no more.')
  expect(await page.textContent('time')).toContain('2 minutes')
  expect(await page.textContent('section h2 em')).toBe('second')
  expect(await page.textContent('aside[style] strong')).toBe('.kaku')
  expect(problems).toEqual([])
})
