import {toText} from 'kaku-markup/editor'
import {visit} from 'unist-util-visit'
import {type DocumentSymbol, SymbolKind} from 'vscode-languageserver'
import {type OpenFile, rangeOf, treeOf} from './open-file.js'

/** The outline: the headings, nested by depth. A heading's range is its whole section. */
export function symbolsOf(file: OpenFile): Array<DocumentSymbol> {
  const {document} = file
  const tree = treeOf(file)
  const top: Array<DocumentSymbol> = []
  const open: Array<{depth: number; symbol: DocumentSymbol}> = []
  const end = document.positionAt(document.getText().length)

  visit(tree ?? {type: 'root' as const, children: []}, 'heading', (heading) => {
    const selectionRange = rangeOf(file, heading.position)
    const {start} = selectionRange
    const name = toText(heading).replace(/\s+/g, ' ') || '#'.repeat(heading.depth)
    const symbol: DocumentSymbol = {
      name,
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
}
