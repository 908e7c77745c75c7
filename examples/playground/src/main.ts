import 'kaku-markup/elements.css'
import './style.css'
import {EditorView} from '@codemirror/view'
import {resolveSettings} from 'kaku-language'
import sampleText from '../../sample/tea.kaku?raw'
import {complete} from './completion.js'
import {
  add,
  type Entry,
  entryOf,
  importEarlierVersions,
  isSame,
  isSaved,
  list,
  remove
} from './documents.js'
import {button, find} from './dom.js'
import {annotate, type EditorHooks, editorState, insertBlock} from './editor.js'
import {fromFragment, toFragment} from './link.js'
import {setUpMenu} from './menu.js'
import type {Answer, Content, Edit, Question, View} from './messages.js'
import {copy, notify} from './notices.js'
import {lastOpened, OpenDocument} from './open-document.js'
import {allSwitches, dialectHelp, optionsOf} from './options.js'
import {revealLine} from './preview.js'
import {referenceItems} from './reference.js'
import {setUpViews, showView} from './views.js'
import {listWarnings} from './warnings.js'
import Parser from './worker.js?worker&inline'

const sample: Content = {source: sampleText, dialect: 'kaku', switches: []}
const plainUrl = location.href.replace(/#.*/, '')
const parser = new Parser()
const editor = new EditorView({parent: find('#editor')})
const hooks: EditorHooks = {
  onEdit: change,
  onCaret: followCaret,
  complete: (context) => complete(context, resolveSettings(optionsOf(opened.entry)))
}
/** What waits for the answer about the text and the view as they are now. */
const waiting: Array<(answer: Answer) => void> = []
let view: View = 'preview'
/** What the worker is busy with. It gets one question at a time, always the latest. */
let asked: Question | undefined
let latest: Answer | undefined
let opened: OpenDocument

parser.addEventListener('message', ({data}: MessageEvent<Answer>) => show(data))
addEventListener('hashchange', openLink)
find('#options').addEventListener('change', () => change())
find('#skip').addEventListener('click', () => editor.focus())
find('#new').addEventListener('click', () => choose(entryOf({...opened.entry, source: ''})))
find('#sample').addEventListener('click', () => choose(entryOf(sample)))
find('#copy').addEventListener('click', () => whenAnswered(({text}) => copy(text, 'Copied')))
find('#share').addEventListener('click', async () =>
  copy(plainUrl + (await toFragment(opened.entry)), 'Link copied')
)
find<HTMLDetailsElement>('#reference').open = matchMedia('(min-width: 64rem)').matches
find('#reference ul').append(
  ...referenceItems((example) => whenAnswered(({spans}) => insertBlock(editor, example, spans)))
)
setUpMenu({current: () => opened.entry, onOpen: choose, onDelete: discard})
setUpViews((selected) => {
  view = selected
  ask()
})
importEarlierVersions()
open(lastOpened() ?? add(sample))
openLink()

function open(entry: Entry): void {
  opened = new OpenDocument(entry)
  find<HTMLInputElement>(`#dialect [value=${entry.dialect}]`).checked = true
  for (const name of allSwitches) switchOf(name).checked = entry.switches.includes(name)
  editor.setState(editorState(entry.source, hooks))
  ask()
}

function choose(entry: Entry): void {
  notify()
  open(entry)
  editor.focus()
}

function discard(entry: Entry): void {
  const undo = button(() => choose(add(entry)), 'Undo')

  remove(entry)
  if (entry.key === opened.entry.key) open(list()[0] ?? add({...entry, source: ''}))
  notify('The document is deleted.', undo)
  ask()
}

async function openLink(): Promise<void> {
  if (!location.hash) return

  try {
    open(entryOf(await fromFragment(location.hash)))
    notify('This shared text is now one of your documents. The others are as they were.')
  } catch {
    notify('This link is cut short or damaged, so its text cannot be opened. Ask for it again.')
  }

  // A reload must give the text with its edits, and the link's only if nothing is stored.
  if (isSaved(opened.entry)) history.replaceState(null, '', plainUrl)
}

function switchOf(name: string): HTMLInputElement {
  return find(`#options [name=${name}]`)
}

function change(edit?: Edit): void {
  const source = editor.state.doc.toString()
  const dialect = find<HTMLInputElement>('#dialect :checked').value as Content['dialect']
  const switches = allSwitches.filter((name) => switchOf(name).checked)

  opened.change({source, dialect, switches}, edit)
  ask()
}

function ask(): void {
  find('#unsaved').hidden = isSaved()
  if (asked) return
  asked = {...opened.entry, source: editor.state.doc.toString(), view}
  parser.postMessage(asked)
}

function whenAnswered(use: (answer: Answer) => void): void {
  if (latest && !asked) use(latest)
  else waiting.push(use)
}

function show(answer: Answer): void {
  const question = asked as Question
  const current = {...opened.entry, source: editor.state.doc.toString()}
  const count = answer.warnings.length

  asked = undefined
  showView(question.view, answer)
  if (question.view !== view || !isSame(question, current)) {
    ask()
    return
  }

  latest = answer
  annotate(editor, answer)
  find('#empty').hidden = !!question.source.trim()
  find('#dialect-help').textContent = dialectHelp[question.dialect]
  find('#stripped').hidden = !question.switches.includes('html')
  listWarnings(answer.warnings, editor)
  find('#status').textContent = answer.error ?? `${count || 'No'} warning${count === 1 ? '' : 's'}`
  followCaret()
  for (const use of waiting.splice(0)) whenAnswered(use)
}

function followCaret(): void {
  const {doc, selection} = editor.state
  if (editor.hasFocus) revealLine(doc.lineAt(selection.main.head).number)
}
