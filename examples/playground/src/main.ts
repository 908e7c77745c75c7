import 'kaku-markup/elements.css'
import './style.css'
import {EditorView} from '@codemirror/view'
import {resolveSettings} from 'kaku-language'
import sampleText from '../../sample/tea.kaku?raw'
import {fromFragment, toFragment} from './address.js'
import {complete} from './completion.js'
import {button, find} from './dom.js'
import {setUpEarlier} from './earlier.js'
import {
  annotate,
  createViewer,
  type EditorHooks,
  editorState,
  insertBlock,
  setText
} from './editor.js'
import type {Answer, Question, Shared, View} from './messages.js'
import {copy, notify, say} from './notices.js'
import {allSwitches, dialectHelp, setUpLineOf, suiteOptionsOf} from './options.js'
import {createPreview} from './preview.js'
import {referenceItems} from './reference.js'
import {isSame, keyOf, load, store} from './storage.js'
import {setUpTabs} from './tabs.js'
import {warningItems} from './warnings.js'
import Parser from './worker.js?worker&inline'

const sample: Shared = {source: sampleText, dialect: 'kaku', switches: ['gfm']}
const parser = new Parser()
const editor = new EditorView({parent: find('#editor')})
const preview = createPreview(find('#preview'), (url) => say(`On your site, this leads to ${url}`))
const viewers = {
  html: createViewer(find('#view-html')),
  markdown: createViewer(find('#view-markdown')),
  tree: createViewer(find('#view-tree'))
}
const hooks: EditorHooks = {
  onChange: changed,
  onCaret: followCaret,
  complete: (context) => complete(context, resolveSettings(suiteOptionsOf(current())))
}
const addEarlier = setUpEarlier(find('#earlier'), replaceText)
/** What waits for the answer about the text and the view as they are now. */
const waiting: Array<(answer: Answer) => void> = []
let view: View = 'preview'
/** What the worker is busy with. It gets one question at a time, always the latest. */
let asked: Question | undefined
let latest: Answer | undefined
/** Where changes are kept. Missing until a text has been opened. */
let storageKey: string | undefined
/** Whether the text only follows another tab. If so, each key pressed there is no version to keep. */
let followsOtherTab = false

parser.addEventListener('message', ({data}: MessageEvent<Answer>) => show(data))
addEventListener('hashchange', openAddress)
addEventListener('storage', ({key}) => {
  // Another tab has changed this text. Keeping the old one here would overwrite that.
  const stored = key && key === storageKey && load(key)
  if (stored) openText(stored, key, true)
})
find('#options').addEventListener('change', changed)
find('#share').addEventListener('click', async () =>
  copy(location.href.replace(/#.*/, '') + (await toFragment(current())), 'Link copied')
)
find('#copy').addEventListener('click', () => whenAnswered(({text}) => copy(text, 'Copied')))
find('#copy-line').addEventListener('click', () => copy(setUpLineOf(current()), 'Copied'))
find('#sample').addEventListener('click', () => replaceText(sample))
find<HTMLDetailsElement>('#reference').open = matchMedia('(min-width: 64rem)').matches
find('#reference ul').append(
  ...referenceItems((example, needs) => {
    for (const name of needs) find<HTMLInputElement>(`[name=${name}]`).checked = true
    whenAnswered(({spans}) => insertBlock(editor, example, spans))
  })
)
setUpTabs(find('#result'), (selected) => {
  view = selected
  ask()
})
openAddress()

function current(): Shared {
  return {
    source: editor.state.doc.toString(),
    dialect: find<HTMLInputElement>('#dialect :checked').value as Shared['dialect'],
    switches: allSwitches.filter((name) => find<HTMLInputElement>(`[name=${name}]`).checked)
  }
}

function setOptions({dialect, switches}: Shared): void {
  find<HTMLInputElement>(`#dialect [value=${dialect}]`).checked = true
  for (const name of allSwitches)
    find<HTMLInputElement>(`[name=${name}]`).checked = switches.includes(name)
}

/** Each change is stored at once, so that no reload can lose it. */
function changed(): void {
  followsOtherTab = false
  if (storageKey && !store(storageKey, current()))
    notify('This browser does not keep your text. Copy the link to save it.')
  ask()
}

function ask(): void {
  if (asked) return
  asked = {...current(), view}
  parser.postMessage(asked)
}

function whenAnswered(use: (answer: Answer) => void): void {
  if (latest && !asked) use(latest)
  else waiting.push(use)
}

function show(answer: Answer): void {
  const question = asked as Question
  const isLatest = JSON.stringify(question) === JSON.stringify({...current(), view})
  const count = answer.warnings.length

  asked = undefined
  if (question.view === 'preview') preview.show(answer.blocks)
  else setText(viewers[question.view], answer.text)

  for (const pane of document.querySelectorAll<HTMLElement>('.view'))
    pane.inert = pane.id !== `view-${question.view}`

  if (!isLatest) {
    ask()
    return
  }

  latest = answer
  annotate(editor, answer)
  find('#empty').hidden = !!question.source.trim()
  find('#dialect-help').textContent = dialectHelp[question.dialect]
  find('#line').textContent = setUpLineOf(question)
  find('#stripped').hidden = !question.switches.includes('html')
  find('#warnings').replaceChildren(...warningItems(answer.warnings, editor))
  find('#status').textContent = answer.error ?? `${count || 'No'} warning${count === 1 ? '' : 's'}`
  followCaret()
  for (const use of waiting.splice(0)) whenAnswered(use)
}

function followCaret(): void {
  const {doc, selection} = editor.state
  if (editor.hasFocus) preview.reveal(doc.lineAt(selection.main.head).number)
}

/** Put a text in the earlier versions, unless it is empty, the sample, or the same as what takes its place. */
function keep(old: Shared | undefined, next: Shared): void {
  if (old?.source.trim() && old.source !== sample.source && !isSame(old, next)) addEarlier(old)
}

/** The one way in which another text gets into the editor. Its changes are stored under `key`. */
function openText(shared: Shared, key: string | undefined, isFromOtherTab = false): void {
  if (!(isFromOtherTab && followsOtherTab)) keep(current(), shared)
  followsOtherTab = isFromOtherTab
  storageKey = key
  setOptions(shared)
  editor.setState(editorState(shared.source, hooks))
  ask()
}

function replaceText(shared: Shared): void {
  openText(shared, storageKey)
  changed()
  editor.focus()
}

function openDraft(): void {
  history.replaceState(null, '', location.href.replace(/#.*/, ''))
  notify()
  openText(load(keyOf()) ?? sample, keyOf())
}

/** Open the text of a shared link, or else the draft. */
async function openAddress(): Promise<void> {
  const {hash} = location
  const shared = await fromFragment(hash).catch(() => 'damaged' as const)

  if (typeof shared !== 'object') {
    openDraft()
    if (shared)
      notify(
        'This link is cut short or damaged, so its text cannot be opened. Ask for it again.',
        button(() => notify(), 'Close')
      )
    return
  }

  const key = keyOf(hash)
  const text = load(key) ?? shared
  const isEdited = !isSame(text, shared)
  const goBack = (): void => {
    openDraft()
    editor.focus()
  }
  const makeDraft = (): void => {
    keep(load(keyOf()), current())
    if (store(keyOf(), current()) && store(key, undefined)) goBack()
  }
  const showOriginal = (): void => {
    replaceText(shared)
    openAddress()
  }

  openText(text, key)
  notify(
    `This is a shared text${isEdited ? ', with your changes' : ''}. Your own draft is kept apart.`,
    button(goBack, 'Back to my draft'),
    button(makeDraft, 'Replace my draft with it'),
    ...(isEdited ? [button(showOriginal, 'Show the original')] : [])
  )
}
