import {existsSync, readFileSync} from 'node:fs'
import {relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import {factsOf, type Options} from 'kaku-language'
import type {Config} from './host.js'

/** Tell a function for `labels` the language of each page: that of its front matter, or of its locale. */
export function withLanguage(
  labels: Options['labels'],
  config: () => Config | undefined
): Options['labels'] {
  if (typeof labels !== 'function') return labels

  const own: typeof labels = ({path, lang}) =>
    labels({path, lang: lang ?? langOnDisk(path) ?? localeOf(path, config())})

  // The content cache is cleared when the source of the user's function changes.
  return Object.assign(own, {toJSON: () => String(labels)})
}

/** Astro takes the front matter off before a plugin gets the text. */
function langOnDisk(path: string | undefined): string | undefined {
  return path && existsSync(path) ? factsOf({value: readFileSync(path, 'utf8')}).lang : undefined
}

/** The locale of `i18n` that names a folder of the page, or else the default one. Starlight sets `i18n` too. */
function localeOf(path: string | undefined, config: Config | undefined): string | undefined {
  if (!config?.i18n) return undefined

  const folders = relative(fileURLToPath(config.srcDir), path ?? '')
    .toLowerCase()
    .split(/[/\\]/)
  const locales = config.i18n.locales.map((locale) =>
    typeof locale === 'string' ? {path: locale, codes: [locale]} : locale
  )
  const {defaultLocale} = config.i18n
  const locale =
    locales.find(({path}) => folders.includes(path.toLowerCase())) ??
    locales.find(({path}) => path === defaultLocale)

  return locale?.codes[0] ?? defaultLocale
}
