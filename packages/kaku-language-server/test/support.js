import {onTestFinished} from 'vitest'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {scratch} from '../../../test/support/scratch.js'
import {startServer} from '../../../test/support/server.js'

const documentOf = (text) => TextDocument.create('', '', 1, text)
let count = 0

export const applied = (text, edits) => TextDocument.applyEdits(documentOf(text), edits)
export const textAt = (text, range) => documentOf(text).getText(range)

/** Open a new document, and ask about the place of the `|` in it. */
export async function askAt(server, method, marked, extension = 'kaku', more = {}) {
  const name = `${count++}.${extension}`
  const text = marked.replace('|', '')

  await server.open(name, text)
  return server.ask(method, name, {
    position: documentOf(text).positionAt(marked.indexOf('|')),
    ...more
  })
}

/** A folder with these files and a server in it, both for one test. */
export async function serve(files, settings, options) {
  const folder = scratch(files)
  const server = await startServer(folder, settings, options)

  onTestFinished(server.stop)
  return {folder, server}
}
