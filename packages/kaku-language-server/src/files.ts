import {isAbsolute} from 'node:path'
import {pathToFileURL} from 'node:url'
import {mayHoldKaku, resolveSettings} from 'kaku-language'
import {statOf, typeOnDisk, versionOf} from 'kaku-markup/disk'
import {
  type Kind,
  kindOf,
  mayHoldInclude,
  optionsFor,
  suiteOptions,
  withIncludeTag
} from 'kaku-markup/editor'
import QuickLRU from 'quick-lru'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {readText} from './disk.js'
import type {Folder, Folders} from './folders.js'
import {pathOf, type SourceFile} from './source-file.js'

/** The largest file that is served, in characters. Parsing a larger one after each edit would delay every answer. */
const largest = 500_000
/** How many files stay parsed: those that are open, and the targets of their links. */
const mostKept = 200

interface Kept {
  stamp: unknown
  folder: Folder
  file: Promise<SourceFile | undefined> | undefined
}

/** The files of the workspace: as the editor has them if they are open, and else from the disk. */
export class Files {
  readonly folders: Folders
  readonly #documents = new Map<string, TextDocument>()
  readonly #kept = new QuickLRU<string, Kept>({maxSize: mostKept})
  readonly #warned = new Set<string>()
  readonly #report: (message: string) => void

  /** @param report Tells the user that a file is left alone. */
  constructor(folders: Folders, report: (message: string) => void) {
    this.folders = folders
    this.#report = report
  }

  add(document: TextDocument): void {
    this.#documents.set(keyOf(document.uri), document)
  }

  remove({uri}: TextDocument): void {
    this.#documents.delete(keyOf(uri))
    // Drop the parse, since the editor counts versions from 1 again when it opens the file the next time.
    this.#kept.delete(keyOf(uri))
  }

  /** The open document at a path. */
  documentAt(path: string): TextDocument | undefined {
    return this.#documents.get(path)
  }

  /**
   * What is at a path. A file that is open counts before it is saved.
   *
   * @param from The folder that the URL starts at.
   */
  typeOf(path: string, from: string): 'file' | 'folder' | undefined {
    return this.#documents.has(path) ? 'file' : typeOnDisk(path, from)
  }

  openPaths(): Array<string> {
    return [...this.#documents.values()].flatMap(({uri}) => pathOf(uri) ?? [])
  }

  /** An open file. Nothing if it is too large, or is Markdown in a folder where that is turned off. */
  async served(uri: string): Promise<SourceFile | undefined> {
    const file = this.#documents.has(keyOf(uri)) && (await this.at(keyOf(uri)))
    return file && isServed(file) ? file : undefined
  }

  /**
   * A page, open or not. Nothing for any other file, and for one that is too large or cannot be read.
   *
   * @param key Its path, or its URI if it has none.
   */
  async at(key: string): Promise<SourceFile | undefined> {
    const folder = await this.folders.of(isAbsolute(key) ? key : undefined)
    const open = this.#documents.get(key)
    const stamp = open?.version ?? versionOf(statOf(key))
    const kept = this.#kept.get(key)
    if (kept?.stamp === stamp && kept.folder === folder) return kept.file

    const document = open ?? readPage(key)
    const file = document && this.#create(document, folder)

    this.#kept.set(key, {stamp, folder, file})
    return file
  }

  /** Tell the user something about a file, unless that has been said before. */
  sayOnce(message: string): void {
    if (!this.#warned.has(message)) this.#report(message)
    this.#warned.add(message)
  }

  async #create(source: TextDocument, folder: Folder): Promise<SourceFile | undefined> {
    const {uri, languageId, version} = source
    const original = source.getText()
    const kind = kindOfDocument(source)
    const given = await optionsFor(kind, folder.options)
    const options = mayHoldInclude(original) && !given.tags?.include ? withIncludeTag(given) : given
    const settings = resolveSettings(suiteOptions(options))

    if (original.length > largest) {
      // A long changelog with no Kaku loses nothing, so its author is not told.
      if (isServed({kind, folder}) && mayHoldKaku(original, settings))
        this.sayOnce(`Kaku leaves ${keyOf(uri)} alone: it has more than 500,000 characters.`)
      return undefined
    }

    const document = TextDocument.create(uri, languageId, version, original.replace(/\r\n?/g, '\n'))
    return {document, original, path: pathOf(uri), folder, kind, options, settings}
  }
}

export function isServed({kind, folder}: Pick<SourceFile, 'folder' | 'kind'>): boolean {
  return kind === 'kaku' || folder.servesMarkdown
}

function readPage(path: string): TextDocument | undefined {
  const text = kindOf(path) && readText(path)
  if (typeof text !== 'string') return undefined
  return TextDocument.create(pathToFileURL(path).href, '', 0, text)
}

/** The editor's language wins over the name, as the user may have chosen it. */
function kindOfDocument({uri, languageId}: TextDocument): Kind {
  if (languageId === 'kaku' || languageId === 'markdown') return languageId
  return /mdx/.test(languageId) ? 'mdx' : (kindOf(uri.replace(/[?#].*/, '')) ?? 'markdown')
}

/** Editors spell one file's URI in several ways, so its path is the key where it has one. */
function keyOf(uri: string): string {
  return pathOf(uri) ?? uri
}
