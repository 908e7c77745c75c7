// Eleventy and VitePress say in `env` which page is being parsed.
import {type PageFacts, parseRelativeUrl, percentDecode, printable} from 'kaku-language'
import type {CoreState, Env, Token} from './host.js'
import type {KakuWarning} from './page.js'

interface GeneratorEnv {
  path?: unknown
  lang?: unknown
  /** VitePress. */
  frontmatter?: {lang?: unknown}
  localeIndex?: unknown
  /** Eleventy. */
  page?: {inputPath?: unknown; lang?: unknown}
}

interface Process {
  getBuiltinModule?(name: 'fs'): {readFileSync(path: string, encoding: 'utf8'): string}
}

// Not every project that uses this package has the types of Node or of the browser.
const host = globalThis as unknown as {console: {warn(text: string): void}; process?: Process}

/** Both parse a page more than once, as for their search. */
const logged = new Set<string>()

/** The path and language of a page: `env.path` and `env.lang`, or where these generators put them. */
export function factsIn(env: Env | undefined): PageFacts {
  const {path, lang, frontmatter, localeIndex, page}: GeneratorEnv = env ?? {}
  const firstString = (...values: Array<unknown>): string | undefined =>
    values.find((value) => typeof value === 'string')

  return {
    path: firstString(path, page?.inputPath),
    lang: firstString(frontmatter?.lang, lang, page?.lang, localeIndex !== 'root' && localeIndex)
  }
}

export function isVitePress(env: Env | undefined): boolean {
  return !!env && 'relativePath' in env && 'cleanUrls' in env
}

/** Print the warnings of a page of Eleventy or VitePress, neither of which looks at `env` afterwards. */
export function logWarnings({env, src}: CoreState, warnings: Array<KakuWarning>): void {
  const {path} = factsIn(env)
  if (!path || warnings.length === 0 || !(isVitePress(env) || 'eleventy' in env)) return

  const skipped = linesBefore(src, path)

  for (const {line, column, reason, ruleId} of warnings) {
    const text = printable(`[kaku] ${path}:${line + skipped}:${column} ${reason} (${ruleId})`)
    if (!logged.has(text)) host.console.warn(text)
    logged.add(text)
  }
}

/** How many lines of front matter the generator has cut from the text that we get. */
function linesBefore(body: string, path: string): number {
  try {
    const file = host.process?.getBuiltinModule?.('fs').readFileSync(path, 'utf8') ?? ''
    const [matter = ''] = /^\ufeff?---.*?\n---[^\n]*\n/s.exec(file) ?? []
    return body.startsWith(matter) ? 0 : matter.split('\n').length - 1
  } catch {
    // A generator can make up a page that has no file.
    return 0
  }
}

/** Have VitePress bundle the files of video and audio, as it does those of images. */
export function bundleMedia({tokens, Token: TokenOf}: CoreState): void {
  for (const {children} of tokens) {
    for (let index = 0; children && index < children.length; index++) {
      const token = children[index] as Token
      if (
        token.nesting < 0 ||
        !/^kaku_\w+ (?:audio|source|track|video)$/.test(`${token.type} ${token.tag}`)
      )
        continue

      // Vue rewrites the `src` of a `source`, but not that of an `audio`.
      const moved = token.tag === 'audio' ? token.attrs?.filter(isOfSource) : undefined

      if (moved?.length && !/^(?:\w+:|\/\/)/.test(moved[0]?.[1] ?? '')) {
        token.attrs = token.attrs?.filter((attribute) => !isOfSource(attribute)) ?? null
        children.splice(
          index + 1,
          0,
          Object.assign(new TokenOf('kaku_part', 'source', 0), {attrs: moved})
        )
      }

      for (const attribute of token.attrs ?? []) {
        // To Vite, `a.webm` names a package.
        if (/^(?:poster|src)$/.test(attribute[0]) && parseRelativeUrl(attribute[1])?.path)
          attribute[1] = percentDecode(attribute[1]).replace(/^(?!\.\.?\/)/, './')
      }
    }
  }
}

function isOfSource([name]: [string, string]): boolean {
  return name === 'src' || name === 'type'
}
