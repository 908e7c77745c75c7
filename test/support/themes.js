// The recipes of docs/themes.md, a check of their tabs in Chromium, and pages of callouts.
import {preview} from 'vite'
import {expect, onTestFinished} from 'vitest'
import {launch, open, screenshot} from './browser.js'
import {normalize} from './html.js'
import {snippetsOf} from './snippets.js'

const [tabs, starlight, more, docusaurus] = snippetsOf('docs/themes.md').map(({value}) => value)

export const recipes = {starlight, more, docusaurus}
export const twoSets = `---\ntitle: Tea\n---\n\n${tabs}\n\nBetween.\n\n${tabs}\n`

/**
 * The same callouts in Kaku and in a theme's `:::` blocks.
 *
 * @param names The theme's name for each of our kinds.
 * @param titled Gives the opening line of a block with a title.
 */
export function calloutPages(names, titled = (name, title) => `${name}[${title}]`) {
  const {note, tip, danger} = names
  const pairs = [
    ...Object.entries(names).map(([kind, name]) => [
      `(${kind}: A *${kind}*.)`,
      `:::${name}\nA *${kind}*.\n:::`
    ]),
    ['(note: "Text" title: Plain)', `:::${titled(note, 'Plain')}\n"Text"\n:::`],
    ['(tip: Text title: A `b` *c*)', `:::${titled(tip, 'A `b` *c*')}\nText\n:::`],
    [
      '(tip: title: Long\nOne.\n\n- Two\n\n(danger: Inner.)\n)',
      `::::${titled(tip, 'Long')}\nOne.\n\n- Two\n\n:::${danger}\nInner.\n:::\n::::`
    ],
    ['(note:\nNo title.\n)', `:::${note}\nNo title.\n:::`],
    ['1. Item\n\n   (note: In a list.)', `1. Item\n\n   :::${note}\n   In a list.\n   :::`]
  ]
  const pageOf = (side) =>
    `---\ntitle: T\n---\n\nSTART\n\n${pairs.map((pair) => pair[side]).join('\n\n')}\n\nEND\n`

  return {ours: pageOf(0), theirs: pageOf(1)}
}

/** The HTML of the callouts in such a page. */
export function calloutsIn(html) {
  return normalize(/<p>START<\/p>(.*)<p>END<\/p>/s.exec(html)[1])
}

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
