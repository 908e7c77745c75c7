import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {chromium} from 'playwright-core'

/** Start the Chromium that `CHROMIUM` names, or the one on the path. */
export function launch() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name))
  )
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync)

  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path')

  return chromium.launch({
    executablePath,
    args: [
      // As on a desktop, only muted video may start by itself.
      '--autoplay-policy=document-user-activation-required',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--disable-sync',
      '--no-first-run'
    ]
  })
}

/** Open a page, and collect the warnings and errors of its console in `problems`. */
export async function open(browser, url, options) {
  const page = await browser.newPage(options)
  const problems = []

  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text())
  })
  await page.goto(url)
  return {page, problems}
}

/** Save a picture of a page to look at, if `SCREENSHOTS` names a folder. */
export async function screenshot(page, name) {
  const folder = process.env.SCREENSHOTS
  if (folder) await page.screenshot({path: join(folder, `${name}.png`), fullPage: true})
}
