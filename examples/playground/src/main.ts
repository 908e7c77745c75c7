import 'kaku-markup/elements.css'
import './style.css'
import {EditorView} from '@codemirror/view'
import {resolveSettings} from 'kaku-language'
import sampleText from '../../sample/tea.kaku?raw'
import {fromFragment, toFragment} from './address.js'
import {complete} from './completion.js'
import {button, element, find} from './dom.js'
import {
  annotate,
  createViewer,
  type EditorHooks,
  editorState,
  insertBlock,
  setText
} from './editor.js'
import type {Answer, Question, Shared, View} from './messages.js'
import {allSwitches, dialectHelp, setUpLineOf, suiteOptionsOf} from './options.js'
import {createPreview} from './preview.js'
import {referenceItems} from './reference.js'
import {keyOf, load, store} from './storage.js'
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
let view: View = 'preview'
/** What the worker is busy with. It gets one question at a time, always the latest. */
let asked: Question | undefined
let resultText = ''
/** Where changes are kept. Missing until a text has been opened. */
let storageKey: string | undefined

parser.addEventListener('message', ({data}: MessageEvent<Answer>) => show(data))
addEventListener('hashchange', openAddress)
addEventListener('storage', ({key}) => {
  // Another tab has changed this text. Keeping the old one here would overwrite that.
  const stored = key && key === storageKey && load(key)
  if (stored) openText(stored, key)
})
find('#options').addEventListener('change', changed)
find('#share').addEventListener('click', async () =>
  copy(location.href.replace(/#.*/, '') + (await toFragment(current())), 'Link copied')
)
find('#copy').addEventListener('click', () => copy(resultText, 'Copied'))
find('#sample').addEventListener('click', () => {
  setOptions(sample)
  setText(editor, sample.source)
})
find<HTMLDetailsElement>('#reference').open = matchMedia('(min-width: 64rem)').matches
find('#reference ul').append(
  ...referenceItems((example, needs) => {
    if (needs) find<HTMLInputElement>(`[name=${needs}]`).checked = true
    insertBlock(editor, example)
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
  if (storageKey && !store(storageKey, current()))
    notify('This browser does not keep your text. Copy the link to save it.')
  ask()
}

function ask(): void {
  if (asked) return
  asked = {...current(), view}
  parser.postMessage(asked)
}

function show(answer: Answer): void {
  const question = asked as Question
  const isLatest = JSON.stringify(question) === JSON.stringify({...current(), view})
  const count = answer.warnings.length

  asked = undefined
  resultText = answer.text
  if (question.view === 'preview') preview.show(answer.blocks)
  else setText(viewers[question.view], answer.text)

  for (const pane of document.querySelectorAll<HTMLElement>('.view'))
    pane.inert = pane.id !== `view-${question.view}`

  if (!isLatest) {
    ask()
    return
  }

  annotate(editor, answer)
  find('#empty').hidden = !!question.source.trim()
  find('#dialect-help').textContent = dialectHelp[question.dialect]
  find('#set-up code').textContent = setUpLineOf(question)
  find('#warnings').replaceChildren(...warningItems(answer.warnings, editor))
  say(answer.error ?? `${count || 'No'} warning${count === 1 ? '' : 's'}`)
  followCaret()
}

function followCaret(): void {
  const {doc, selection} = editor.state
  if (editor.hasFocus) preview.reveal(doc.lineAt(selection.main.head).number)
}

function say(status: string): void {
  find('#status').textContent = status
}

/** Show a message that stays, with what can be done about it. With none, clear it. */
function notify(text?: string, ...actions: Array<HTMLElement>): void {
  find('#notice').replaceChildren(...(text ? [element('span', text), ...actions] : []))
}

async function copy(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    say(done)
  } catch {
    const field = Object.assign(element('textarea', text), {
      readOnly: true,
      ariaLabel: 'Text to copy'
    })

    notify(
      'This browser lets no page copy. Copy it from here:',
      field,
      button(openAddress, 'Close')
    )
    field.select()
  }
}

function openText(shared: Shared, key: string): void {
  storageKey = key
  setOptions(shared)
  editor.setState(editorState(shared.source, hooks))
  ask()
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
  const edited = load(key)
  const makeDraft = (): void => {
    if (store(keyOf(), current()) && store(key, undefined)) openDraft()
  }
  const showOriginal = button(() => setText(editor, shared.source), 'Show the original')

  openText(edited ?? shared, key)
  notify(
    `This is a shared text${edited ? ', with your changes' : ''}. Your own draft is kept apart.`,
    button(openDraft, 'Back to my draft'),
    button(makeDraft, 'Replace my draft with it'),
    ...(edited ? [showOriginal] : [])
  )
}
