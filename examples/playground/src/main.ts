import 'kaku-markup/kaku.css'
import './style.css'
import sample from '../../sample/tea.kaku?raw'
import {fromFragment, toFragment} from './address.js'
import {annotate, createEditor, createViewer, setText} from './editor.js'
import type {Answer, Question, Shared, View, Warning} from './messages.js'
import {createPreview} from './preview.js'
import {setUpTabs} from './tabs.js'
import Parser from './worker.js?worker&inline'

const listedWarnings = 20
const saveMilliseconds = 300

const parser = new Parser()
const editor = createEditor(find('#editor'), changed)
const viewer = createViewer(find('#code'))
const showPreview = createPreview(find('#preview'))
let view: View = 'preview'
/** What the worker is busy with. It gets one question at a time, always the latest. */
let asked: Question | undefined
let saveTimer: number | undefined
let notice: string | undefined

parser.addEventListener('message', ({data}: MessageEvent<Answer>) => show(data))
find('#dialect').addEventListener('change', changed)
find('#share').addEventListener('click', share)
addEventListener('hashchange', restore)
setUpTabs(find('#result'), (selected) => {
  view = selected
  ask()
})
restore()

function find<Found extends HTMLElement>(selector: string): Found {
  return document.querySelector(selector) as Found
}

function current(): Shared {
  const dialect = find<HTMLInputElement>('#dialect :checked').value as Shared['dialect']
  return {source: editor.state.doc.toString(), dialect}
}

function changed(): void {
  notice = undefined
  ask()
  clearTimeout(saveTimer)
  saveTimer = setTimeout(save, saveMilliseconds)
}

function ask(): void {
  if (asked) return
  asked = {...current(), view}
  parser.postMessage(asked)
}

function show(answer: Answer): void {
  const question = asked as Question
  const {source, dialect} = current()
  const count = answer.warnings.length

  asked = undefined

  if (question.view === 'preview') showPreview(answer.output)
  else setText(viewer, answer.output.join(''))
  find('#preview').hidden = question.view !== 'preview'
  find('#code').hidden = question.view === 'preview'

  if (question.source === source) {
    annotate(editor, answer)
    find('#warnings').replaceChildren(...answer.warnings.slice(0, listedWarnings).map(warningItem))
    find('#status').textContent =
      notice ?? answer.error ?? `${count || 'No'} warning${count === 1 ? '' : 's'}`
  }

  if (question.source !== source || question.dialect !== dialect || question.view !== view) ask()
}

function warningItem({from, line, message}: Warning): HTMLElement {
  const item = document.createElement('li')
  const button = item.appendChild(document.createElement('button'))

  button.textContent = `Line ${line}: ${message}`
  button.addEventListener('click', () => {
    editor.dispatch({
      selection: {anchor: Math.min(from, editor.state.doc.length)},
      scrollIntoView: true
    })
    editor.focus()
  })

  return item
}

async function save(): Promise<void> {
  history.replaceState(null, '', await toFragment(current()))
}

async function share(): Promise<void> {
  await save()

  try {
    await navigator.clipboard.writeText(location.href)
    find('#status').textContent = 'Link copied'
  } catch {
    find('#status').textContent = 'Copy the link from the address bar'
  }
}

async function restore(): Promise<void> {
  let damaged = false
  const shared = await fromFragment(location.hash).catch(() => {
    damaged = true
  })

  // A link in the preview may lead to a fragment that is no document.
  if (shared || editor.state.doc.length === 0) {
    find<HTMLInputElement>(`#dialect [value=${shared?.dialect ?? 'kaku'}]`).checked = true
    setText(editor, shared?.source ?? sample)
    clearTimeout(saveTimer)
  }

  if (damaged) notice = 'The shared link is cut short or damaged'
  ask()
}
