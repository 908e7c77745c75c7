import type {Options as KakuOptions} from 'micromark-extension-kaku'
import {expect, expectFields, expectOneOf, optionTypes} from 'micromark-extension-kaku/internal'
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
  /** Read tables, footnotes, checkboxes and bare addresses. `format` and `convert` do unless this is `false`. */
  gfm?: boolean | null | undefined
  /** Give headings an id: GitHub's (also for `true`), or that of the original parser. */
  headingIds?: boolean | 'github' | 'original' | null | undefined
  /** End each heading with a `#` link to itself. */
  permalinks?: boolean | null | undefined
  lazyImages?: boolean | null | undefined
  responsiveImages?: ResponsiveImages | null | undefined
  remarkPlugins?: PluggableList | null | undefined
  rehypePlugins?: PluggableList | null | undefined
}

const types: Readonly<Record<keyof Options, string>> = {
  ...optionTypes,
  allowDangerousHtml: 'boolean',
  gfm: 'boolean',
  headingIds: 'boolean or string',
  permalinks: 'boolean',
  lazyImages: 'boolean',
  responsiveImages: 'object',
  remarkPlugins: 'array',
  rehypePlugins: 'array'
}

/** Check the options that are ours, and give those that the extensions take. */
export function suiteOptions(options: Options): KakuOptions {
  expectFields('option', options, types)

  const {dialect, disable, labels, tags, allowDangerousProtocol, headingIds, responsiveImages} =
    options

  if (typeof headingIds === 'string')
    expectOneOf('style of heading id', headingIds, ['github', 'original'])

  if (responsiveImages) {
    expectFields('`responsiveImages` field', responsiveImages, {
      widths: 'array',
      formats: 'array',
      sizes: 'string'
    })
    const {widths, formats} = responsiveImages
    const validWidths =
      widths?.length && widths.every((width) => Number.isInteger(width) && width > 0)
    expect(validWidths, 'the widths of images', 'a list of whole numbers above 0')
    expect(
      (formats ?? []).every((format) => /^\w+$/.test(format)),
      'the formats of images',
      'extensions, such as `webp`'
    )
  }

  return {dialect: dialect ?? 'kaku', disable, labels, tags, allowDangerousProtocol}
}
