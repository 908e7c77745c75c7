import {toText} from 'kaku-markup/editor'
import {visit} from 'unist-util-visit'
import {type DocumentSymbol, SymbolKind} from 'vscode-languageserver'
import {parse} from './parse.js'
import {perVersion, rangeOf} from './source-file.js'

/** The outline: the headings, nested by depth. A heading's range is its whole section. */
export const symbolsOf = perVersion((file): Array<DocumentSymbol> => {
  const {document} = file
  const top: Array<DocumentSymbol> = []
  const open: Array<{depth: number; symbol: DocumentSymbol}> = []
  const end = document.positionAt(document.getText().length)

  visit(parse(file).tree, 'heading', (heading) => {
    const selectionRange = rangeOf(file, heading.position)
    const {start} = selectionRange
    const words = toText(heading).replace(/\{#[^\s{}]+\}$/, '')
    const symbol: DocumentSymbol = {
      name: words.replace(/\s+/g, ' ').trim() || '#'.repeat(heading.depth),
      kind: SymbolKind.String,
      range: {start, end},
      selectionRange,
      children: []
    }

    while ((open.at(-1)?.depth ?? 0) >= heading.depth) {
      const section = open.pop()?.symbol.range
      if (section) section.end = {line: start.line, character: 0}
    }

    ;(open.at(-1)?.symbol.children ?? top).push(symbol)
    open.push({depth: heading.depth, symbol})
  })

  return top
})
