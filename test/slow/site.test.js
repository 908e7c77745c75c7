import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, onTestFinished, test} from 'vitest'
import {launch} from '../support/browser.js'
import {root} from '../support/command.js'
import {scratch} from '../support/scratch.js'

const sample = (name) => readFileSync(join(root, 'examples/sample', name))

test('a folder builds to a site whose every link works in Chromium', async () => {
  const folder = scratch({
    'in/index.kaku':
      '# Home\n\n(link: thé/緑%20茶.md#淹れ方 text: Green) [Deep](thé/a/deep.kaku?x=1)\n\n(include: parts/_intro.kaku shift: 1)',
    'in/parts/_intro.kaku':
      '# Intro\n\n(image: collines-été.svg alt: Hills link: ../thé/a/deep.kaku) (link: #intro)',
    'in/parts/collines-été.svg': sample('hills.svg'),
    'in/thé/緑 茶.md':
      '# 緑茶\n\n## 淹れ方\n\n[Home](../index.kaku#intro)[^1] (video: ../media/steam.webm)\n\n[^1]: A note.',
    'in/thé/a/deep.kaku':
      '(quote: Deep author: Anon link: ../../index.kaku)\n\n(audio: ../../media/bell.ogg)\n\n(include: ../../parts/_intro.kaku)',
    'in/media/steam.webm': sample('steam.webm'),
    'in/media/bell.ogg': sample('bell.ogg')
  })
  const flags = ['--include', '--extras', '--gfm']

  expect(folder.kaku(['check', 'in', '--links', ...flags])).toMatchObject({status: 0, stderr: ''})
  expect(
    folder.kaku([
      'in',
      '-o',
      'out',
      '--standalone',
      '--assets',
      '--heading-ids',
      'github',
      ...flags
    ])
  ).toMatchObject({status: 0, stderr: ''})

  const browser = await launch()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const addresses = new Set([pathToFileURL(folder.path('out/index.html')).href])
  let media = 0

  for (const address of addresses) {
    await page.goto(address)
    if (address.includes('#')) expect(await page.locator(':target').count(), address).toBe(1)

    for (const element of await page.locator('img, video, audio').all()) {
      await expect
        .poll(() => element.evaluate((one) => one.naturalWidth ?? one.readyState), {
          timeout: 10_000
        })
        .toBeGreaterThan(0)
      media++
    }

    for (const href of await page
      .locator('a')
      .evaluateAll((links) => links.map((link) => link.href)))
      addresses.add(href)
  }

  expect(new Set([...addresses].map((address) => address.replace(/[?#].*/, ''))).size).toBe(3)
  expect(media).toBeGreaterThan(4)
})
