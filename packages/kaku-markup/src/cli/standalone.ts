import {readFileSync} from 'node:fs'
import {parse as parsePath} from 'node:path'
import {toHtml} from 'hast-util-to-html'
import {parseDocument} from 'yaml'
import {splitSource} from '../source.js'

const pageStyles = `:root { color-scheme: light dark; }
body { max-width: 42rem; margin: 0 auto; padding: 2rem 1.25rem; font: 1.0625rem/1.6 system-ui, sans-serif; }
`

let styles: string | undefined

/** Put rendered HTML in a page. Its title is the front matter's, the first heading, or the file's name. */
export function standalone(html: string, source: string, path: string): string {
  const {title, lang} = readMatter(splitSource(source).matter)
  const heading = /<h([1-6])\b[^>]*>(.*?)<\/h\1>/s.exec(html)?.[2] ?? ''
  const headingText = heading
    .replace(/<a [^>]*class="permalink".*/s, '')
    .replace(/<[^>]*>?/g, '')
    .trim()
  const name = path === '-' ? 'Untitled' : parsePath(path).name

  styles ??= readFileSync(new URL('../../kaku.css', import.meta.url), 'utf8')

  return `<!doctype html>
<html${typeof lang === 'string' && /^[\w-]+$/.test(lang) ? ` lang="${lang}"` : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title && typeof title !== 'object' ? asText(String(title)) : headingText || asText(name)}</title>
<style>
${pageStyles}${styles}</style>
</head>
<body>
<main class="kaku">
${html}
</main>
</body>
</html>`
}

/** Front matter that is not valid YAML has no title to give. */
function readMatter(matter: string): Record<string, unknown> {
  const document = parseDocument(matter.replace(/---\s*$/, ''), {schema: 'failsafe'})
  const data: unknown = document.errors.length > 0 ? undefined : document.toJS()
  return typeof data === 'object' ? {...data} : {}
}

function asText(value: string): string {
  return toHtml({type: 'text', value})
}
