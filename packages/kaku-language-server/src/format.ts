import {diffLines} from 'diff'
import {format} from 'kaku-markup'
import type {TextEdit} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import type {SourceFile} from './source-file.js'

// With more changed lines than this, the diff is slow, so one edit replaces the whole file.
const maxEditLength = 2000

/** The lines that `format` changes, as edits. Cursors and bookmarks on other lines stay in place. */
export function formatEdits({original: before, options, folder}: SourceFile): Array<TextEdit> {
  // Use only the site's tags, since the command does not know `include` when it formats.
  const after = format(before, {...options, tags: folder.options.tags})
  const document = TextDocument.create('', '', 0, before)
  const rangeOf = (start: number, end: number): TextEdit['range'] => ({
    start: document.positionAt(start),
    end: document.positionAt(end)
  })
  const changes = diffLines(before, after, {maxEditLength})
  const edits: Array<TextEdit> = []
  let offset = 0

  if (!changes) return [{range: rangeOf(0, before.length), newText: after}]

  for (const [index, {added, removed, value}] of changes.entries()) {
    if (added && changes[index - 1]?.removed) (edits.at(-1) as TextEdit).newText = value
    else if (added) edits.push({range: rangeOf(offset, offset), newText: value})
    else if (removed) edits.push({range: rangeOf(offset, offset + value.length), newText: ''})

    if (!added) offset += value.length
  }

  return edits
}
