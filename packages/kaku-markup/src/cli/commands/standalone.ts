import {readFileSync} from 'node:fs'
import {parse as parsePath} from 'node:path'
import {factsOf, splitFrontMatter} from 'kaku-language'
import {parse as parseToml} from 'smol-toml'
import {parse as parseYaml} from 'yaml'
import {headingsIn, titleOf} from '../../html/headings.js'
import {splitSource} from '../../parse/front-matter.js'
import type {Task} from './task.js'

const pageStyles = `:root { color-scheme: light dark; }
body { max-width: 42rem; margin: 0 auto; padding: 2rem 1.25rem; font: 1.0625rem/1.6 system-ui, sans-serif; }
`

const rightToLeft = /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?!\w|-Latn)|-(?:Arab|Hebr)\b/i

let styles: string | undefined

/** Put rendered HTML in a page. Its title is the front matter's, the first heading, or the file's name. */
export function standalone(html: string, {source, job, flags}: Task): string {
  const {matter} = splitSource(source.text)
  const {title, dir} = readMatter(matter)
  const heading = titleOf(headingsIn(html)[0] ?? '')
  const name = job.input === '-' ? 'Untitled' : parsePath(job.input).name
  const text = title && typeof title !== 'object' ? `${title}` : heading || name

  const language = factsOf({value: matter}).lang ?? ''
  const direction =
    /^(?:auto|ltr|rtl)$/i.exec(`${dir}`)?.[0].toLowerCase() ??
    (rightToLeft.test(language) ? 'rtl' : '')

  return `<!doctype html>
<html${language && ` lang="${language}"`}${direction && ` dir="${direction}"`}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text.replaceAll('&', '&amp;').replaceAll('<', '&#x3C;')}</title>
${flags['no-styles'] ? '' : styleElement()}</head>
<body>
<main class="kaku">
${html}
</main>
</body>
</html>`
}

/** `elements.css` styles what has classes, such as callouts and galleries, and `kaku.css` all the rest. */
function styleElement(): string {
  styles ??= [
    readFileSync(new URL('../../elements.css', import.meta.url), 'utf8'),
    readFileSync(new URL('../../../kaku.css', import.meta.url), 'utf8')
  ].join('')

  return `<style>\n${pageStyles}${styles}</style>\n`
}

/** Front matter that is not valid has no title to give. */
function readMatter(matter: string): Record<string, unknown> {
  const {inside, isToml} = splitFrontMatter(matter)

  try {
    const data: unknown = isToml
      ? parseToml(inside)
      : parseYaml(inside, {schema: 'failsafe', logLevel: 'error'})
    return typeof data === 'object' ? {...data} : {}
  } catch {
    return {}
  }
}
