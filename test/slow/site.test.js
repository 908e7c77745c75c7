import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {preview} from 'vite'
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

test('Chromium loads the subtitles and plays the fallback of a page that was built with --assets', async () => {
  const folder = scratch({
    'in/tea/index.kaku':
      '(video: ../media/broken.mp4 autoplay fallback: ../media/steam.webm captions: a.en.vtt, <é a.fr.vtt>)',
    'in/media/broken.mp4': 'No video',
    'in/media/steam.webm': sample('steam.webm'),
    'in/tea/a.en.vtt': 'WEBVTT\n\n00:00.000 --> 00:09.000\nSteam',
    'in/tea/é a.fr.vtt': 'WEBVTT\n\n00:00.000 --> 00:09.000\nVapeur'
  })

  expect(folder.kaku('in -o out --standalone --assets --extras'.split(' '))).toMatchObject({
    status: 0,
    stderr: ''
  })

  // A browser loads no track from a `file:` address.
  const server = await preview({
    root: folder.path(),
    configFile: false,
    build: {outDir: 'out'},
    preview: {host: '127.0.0.1', port: 0}
  })
  const browser = await launch()
  onTestFinished(() => Promise.all([browser.close(), server.close()]))

  const page = await browser.newPage()
  await page.goto(`${server.resolvedUrls.local[0]}tea/`)

  await expect
    .poll(
      () =>
        page.$eval('video', ({currentSrc, currentTime, textTracks}) => ({
          playing: currentTime > 0 && currentSrc.replace(/.*\//, ''),
          cues: [...textTracks].map((track) => {
            track.mode = 'hidden'
            return `${track.language} ${track.cues[0]?.text}`
          })
        })),
      {timeout: 20_000}
    )
    .toEqual({playing: 'steam.webm', cues: ['en Steam', 'fr Vapeur']})

  folder.write('in/tea/index.kaku', '(video: ../media/steam.webm captions: a.en.vtt, gone.vtt)')
  expect(
    folder.kaku('check in --links --extras'.split(' ')).stderr.match(/no file `.*?`/g)
  ).toEqual(['no file `gone.vtt`'])
})
