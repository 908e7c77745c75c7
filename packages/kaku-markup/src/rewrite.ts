import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFootnoteFromMarkdown, gfmFootnoteToMarkdown} from 'mdast-util-gfm-footnote'
import {gfmTableFromMarkdown, gfmTableToMarkdown} from 'mdast-util-gfm-table'
import {gfmTaskListItemFromMarkdown, gfmTaskListItemToMarkdown} from 'mdast-util-gfm-task-list-item'
import {kakuFromMarkdown, kakuToMarkdown} from 'mdast-util-kaku'
import {toMarkdown} from 'mdast-util-to-markdown'
import {gfm} from 'micromark-extension-gfm'
import {type Options as KakuOptions, kaku} from 'micromark-extension-kaku'
import type {Extension} from 'micromark-util-types'
import {asTypedFromMarkdown, bareAddressToMarkdown, typedTableToMarkdown} from './as-typed.js'
import {linearContainers} from './linear-containers.js'
import {type Options, suiteOptions} from './options.js'
import {splitSource} from './source.js'

/** Tidy a document. What was Kaku stays Kaku, and what was Markdown stays Markdown. */
export function format(source: string, options?: Options | null): string {
  return rewrite(source, options ?? {}, suiteOptions(options ?? {}))
}

/** Read a document, let `change` work on its tree, and write it. Front matter is kept as it is. */
export function rewrite(
  source: string,
  options: Options,
  target: KakuOptions,
  change?: (tree: Root) => void
): string {
  const {matter, body} = splitSource(source)
  const suite = suiteOptions(options)
  const keepsGfm = options.gfm !== false
  const tree = fromMarkdown(body, {
    extensions: [
      ...(keepsGfm ? [options.gfm ? gfm() : gfmWithoutTildes()] : []),
      kaku(suite),
      linearContainers
    ],
    mdastExtensions: [
      gfmFootnoteFromMarkdown(),
      gfmTableFromMarkdown(),
      gfmTaskListItemFromMarkdown(),
      asTypedFromMarkdown(body),
      kakuFromMarkdown(suite)
    ]
  })

  change?.(tree)

  const text = toMarkdown(tree, {
    bullet: '-',
    extensions: [
      ...(keepsGfm
        ? [gfmFootnoteToMarkdown(), gfmTableToMarkdown(), gfmTaskListItemToMarkdown()]
        : []),
      bareAddressToMarkdown,
      ...(options.gfm ? [] : [typedTableToMarkdown]),
      kakuToMarkdown(options.gfm ? withStrikethrough(target) : target)
    ]
  })

  return matter ? `${matter.trimEnd()}\n${text && `\n${text}`}` : text
}

/** Unless GFM is asked for, Kaku's rule for tildes stands, as it does in `render`. */
function gfmWithoutTildes(): Extension {
  const {attentionMarkers: _markers, insideSpan: _span, text, ...rest} = gfm()
  return {...rest, text: {...text, ['~'.charCodeAt(0)]: undefined}}
}

/** GFM makes `delete` nodes even when ours is off. */
function withStrikethrough(options: KakuOptions): KakuOptions {
  return {...options, disable: options.disable?.filter((name) => name !== 'strikethrough')}
}
