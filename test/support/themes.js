// The recipes of docs/themes.md, and a check of their tabs in Chromium.
import {preview} from 'vite'
import {expect, onTestFinished} from 'vitest'
import {launch, open, screenshot} from './browser.js'
import {snippetsOf} from './snippets.js'

const [tabs, starlight, more, docusaurus, mdxComponents] = snippetsOf('docs/themes.md').map(
  ({value}) => value
)

export const recipes = {starlight, more, docusaurus, mdxComponents}
export const twoSets = `---\ntitle: Tea\n---\n\n${tabs}\n\nBetween.\n\n${tabs}\n`

export async function expectTabsInStep(site, outDir, route) {
  const server = await preview({
    root: site.path(),
    configFile: false,
    build: {outDir},
    preview: {host: '127.0.0.1', port: 0}
  })
  const browser = await launch()
  onTestFinished(() => Promise.all([browser.close(), server.close()]))

  const {page} = await open(browser, server.resolvedUrls.local[0] + route)
  const shown = async () =>
    (await page.locator('[role=tabpanel]:visible').allInnerTexts()).map((text) => text.trim())

  await page.waitForLoadState('networkidle')
  expect(await shown()).toEqual(['Run npm install.', 'Run npm install.'])
  await page.getByRole('tab', {name: 'pnpm'}).first().click()
  await expect.poll(shown).toEqual(['Run pnpm install.', 'Run pnpm install.'])
  await screenshot(page, outDir)
}
