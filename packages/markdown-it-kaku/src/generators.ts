// Eleventy and VitePress say in `env` which page is being parsed.
import {type PageFacts, parseRelativeUrl, percentDecode} from 'kaku-language'
import type {CoreState, Env, Token} from './host.js'

interface GeneratorEnv {
  path?: unknown
  lang?: unknown
  /** VitePress. */
  frontmatter?: {lang?: unknown}
  localeIndex?: unknown
  /** Eleventy. */
  page?: {inputPath?: unknown; lang?: unknown}
}

const mediaTags = new Set(['audio', 'source', 'track', 'video'])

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

/** Whether this is a page of Eleventy or VitePress. */
export function isGenerator(env: Env | undefined): boolean {
  return !!env && !!factsIn(env).path && (isVitePress(env) || 'eleventy' in env)
}

/** Have VitePress bundle the files of video and audio, as it does those of images. */
export function bundleMedia({tokens, Token: TokenOf}: CoreState): void {
  for (const {children} of tokens) {
    for (let index = 0; children && index < children.length; index++) {
      const token = children[index] as Token
      if (token.nesting < 0 || !token.type.startsWith('kaku_') || !mediaTags.has(token.tag))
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
        // Add `./`, since Vite would take `a.webm` for the name of a package.
        if (/^(?:poster|src)$/.test(attribute[0]) && parseRelativeUrl(attribute[1])?.path)
          attribute[1] = percentDecode(attribute[1]).replace(/^(?!\.\.?\/)/, './')
      }
    }
  }
}

function isOfSource([name]: [string, string]): boolean {
  return name === 'src' || name === 'type'
}
