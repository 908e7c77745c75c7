import {isStrong, resolveSettings, type Settings} from 'kaku-language'
import {hasStrong, type Options, suiteOptions} from '../options.js'
import {type Flavour, flavourOf, type Span} from '../safe-edit/document.js'
import {listAfterCode} from './list-after-code.js'

export interface SiteOptions extends Options {
  /** For MDX: the module of each component, as `path` or `path#Name`. A page gets the imports that it needs. */
  components?: Readonly<Record<string, string>> | null | undefined
}

/** Gives the URL to write for one that is typed: `b.md` for `b.kaku`. */
export type Rename = (url: string) => string

/** What only the command knows, since it sees the other files of the site. */
export interface Site {
  renameLink?: Rename | undefined
  renameInclude?: Rename | undefined
  /** What the page's includes bring, in its own dialect: by the offset of each tag, and the definitions that those need. */
  included?: {texts: Map<number, string>; definitions: string} | undefined
}

/** What a conversion goes from and to. */
export interface Route {
  target: 'gfm' | 'kaku' | 'markdown'
  /** The target, as a message names it. */
  language: 'Kaku' | 'Markdown'
  options: SiteOptions
  settings: Settings
  site: Site
  from: Flavour
  to: Flavour
  /** Whether a span is `*text*`, and that is strong on one side and emphasis on the other. */
  changesWeight(span: Pick<Span, 'end' | 'start' | 'type'>, text: string): boolean
}

export function routeOf(target: Route['target'], options: SiteOptions, site: Site): Route {
  const isToKaku = target === 'kaku'
  const kaku = suiteOptions(options)
  const from = flavourOf(options, kaku)

  // Read a list under indented code as it will be read once that code is fenced.
  if (isToKaku) from.extensions.push(listAfterCode)

  return {
    target,
    language: isToKaku ? 'Kaku' : 'Markdown',
    options,
    settings: resolveSettings(kaku),
    site,
    from,
    to: flavourOf(options, isToKaku ? {...kaku, dialect: 'kaku', disable: []} : undefined),
    changesWeight: ({type, start, end}, text) =>
      type === 'emphasis' && hasStrong(kaku) !== isToKaku && isStrong(text.slice(start, end))
  }
}
