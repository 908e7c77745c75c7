import {
  checkedSettings,
  expect,
  expectFields,
  type Options as KakuOptions,
  optionNames
} from 'kaku-language'
import type {PluggableList} from 'unified'

export interface ResponsiveImages {
  /** Widths in pixels. Each has a file named `NAME-WIDTH.EXT`. */
  widths: ReadonlyArray<number>
  /** Extensions, best first. Default: that of the image. */
  formats?: ReadonlyArray<string> | null | undefined
  /** The `sizes` attribute. */
  sizes?: string | null | undefined
}

/** The suite's options, with `'kaku'` as the default dialect, and those for whole documents. */
export interface Options extends KakuOptions {
  /** Keep raw HTML. By default it is shown as text. */
  allowDangerousHtml?: boolean | null | undefined
  /** Read tables, footnotes, checkboxes and bare URLs. Default: `true`. */
  gfm?: boolean | null | undefined
  /** Give headings an id: GitHub's (also for `true`), or that of the original parser. The command does by default. */
  headingIds?: boolean | 'github' | 'original' | null | undefined
  /** End each heading with a `#` link to itself. */
  permalinks?: boolean | null | undefined
  /** Give images `loading="lazy"`, so that a browser fetches each only when it nears the screen. */
  lazyImages?: boolean | null | undefined
  /** Give local images a `srcset` of smaller files, which the site must make. */
  responsiveImages?: ResponsiveImages | null | undefined
  /** Plugins for the Markdown tree. With any plugin, a page is rendered by remark, which is slower. */
  remarkPlugins?: PluggableList | null | undefined
  /** Plugins for the HTML tree. They run after `remarkPlugins`. */
  rehypePlugins?: PluggableList | null | undefined
  /** For `convert`: the theme's `:::` name for each callout. A preset sets it. */
  callouts?: Readonly<Record<string, string>> | null | undefined
  /** For `--links` and the editors: URLs that are not checked. In a pattern, `*` stands for any text. */
  ignoreLinks?: ReadonlyArray<string> | string | null | undefined
  /** These options again, in a place that plugins ignore. The same option outside it wins. */
  tools?: Tools | null | undefined
}

export interface Tools extends Omit<Options, keyof KakuOptions> {
  /** The folders in which `--links` and the editors look for links that start with `/`. In a config, from its folder. */
  root?: ReadonlyArray<string> | string | null | undefined
}

/** Options with those under `tools` beside the others, but for `root`. */
export function withTools<Given extends Options>(options: Given | null | undefined): Given {
  if (!options?.tools) return options ?? ({} as Given)

  const {root, ...tools} = options.tools
  const misplaced = optionNames.find((name) => name in tools)

  // Only `root` is checked here. `suiteOptions` checks the other tools once they are merged into the options.
  expectFields('option in `tools`', {root}, {root: 'array or string'})
  expect(!misplaced, `\`${misplaced}\``, 'outside `tools`, where plugins read it too')
  return {...tools, ...options, tools: {root}}
}

/** Check the options that are ours, and give those that the extensions take. Only rendering acts on `warnings`. */
export function suiteOptions(options: Options): KakuOptions {
  checkedSettings(options)

  const {headingIds, ignoreLinks, responsiveImages} = options
  const arePatterns = [ignoreLinks ?? []].flat().every((pattern) => typeof pattern === 'string')

  expect(arePatterns, '`ignoreLinks`', "a list of strings, such as `['/blog/*']`")

  if (typeof headingIds === 'string')
    expect(['github', 'original'].includes(headingIds), '`headingIds`', 'one of: github, original')

  if (responsiveImages) {
    const {widths, formats} = responsiveImages
    const types = {widths: 'array', formats: 'array', sizes: 'string'}

    expectFields('field of `responsiveImages`', responsiveImages, types)

    const areWidths = widths?.length && widths.every((one) => Number.isInteger(one) && one > 0)
    const areFormats = (formats ?? []).every((format) => /^\w+$/.test(format))

    expect(areWidths, 'the widths of images', 'a list of whole numbers above 0')
    expect(areFormats, 'the formats of images', 'extensions, such as `webp`')
  }

  const names = optionNames.filter((name) => name !== 'warnings' && name !== 'tools')
  const suite: KakuOptions = Object.fromEntries(names.map((name) => [name, options[name]]))

  return {...suite, dialect: options.dialect ?? 'kaku'}
}

/** Whether tables, footnotes, checkboxes, `~~a~~` and bare URLs are read. Only `gfm: false` turns them off. */
export function hasGfm({gfm}: Pick<Options, 'gfm'>): boolean {
  return gfm !== false
}

/** Whether plugins take part in rendering. */
export function needsTree({remarkPlugins, rehypePlugins}: Options): boolean {
  return Boolean(remarkPlugins?.length || rehypePlugins?.length)
}

/** Whether `*text*` is strong. */
export function hasStrong(suite: KakuOptions): boolean {
  return suite.dialect === 'kaku' && !suite.disable?.includes('strong')
}
