import type {Literal, Root} from 'mdast'
import {type Extension as FromMarkdownExtension, fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFootnoteFromMarkdown, gfmFootnoteToMarkdown} from 'mdast-util-gfm-footnote'
import {gfmTableFromMarkdown, gfmTableToMarkdown} from 'mdast-util-gfm-table'
import {gfmTaskListItemFromMarkdown, gfmTaskListItemToMarkdown} from 'mdast-util-gfm-task-list-item'
import {kakuFromMarkdown, kakuToMarkdown} from 'mdast-util-kaku'
import {type Options as ToMarkdownExtension, toMarkdown} from 'mdast-util-to-markdown'
import {gfm} from 'micromark-extension-gfm'
import {type Options as KakuOptions, kaku} from 'micromark-extension-kaku'
import type {Extension} from 'micromark-util-types'
import {linearContainers} from './linear-containers.js'
import {type Options, suiteOptions} from './options.js'
import {splitSource} from './source.js'

// A bare address is written back as it was typed, so that it means the same with GFM and without.
const bareAddressFromMarkdown: FromMarkdownExtension = {
  enter: {
    literalAutolink(token) {
      this.enter({type: 'bareAddress', value: this.sliceSerialize(token)} as never, token)
    }
  },
  exit: {
    literalAutolink(token) {
      this.exit(token)
    }
  }
}

const bareAddressToMarkdown = {
  handlers: {bareAddress: (node: Literal) => node.value}
} as ToMarkdownExtension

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
      bareAddressFromMarkdown,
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
