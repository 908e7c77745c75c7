import {autocompletion, type CompletionSource} from '@codemirror/autocomplete'
import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {setDiagnostics} from '@codemirror/lint'
import {EditorState, StateEffect, StateField} from '@codemirror/state'
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  placeholder
} from '@codemirror/view'
import type {Answer} from './messages.js'

const setHighlights = StateEffect.define<DecorationSet>()

// Until the worker answers, the old highlights move along with the text.
const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, {changes, effects}) =>
    effects.find((effect) => effect.is(setHighlights))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field)
})

export interface EditorHooks {
  onChange(): void
  onCaret(): void
  complete: CompletionSource
}

/** The editor with a text, and with nothing to undo. Tab is left to the browser, so that the keyboard can leave it. */
export function editorState(doc: string, {onChange, onCaret, complete}: EditorHooks): EditorState {
  return EditorState.create({
    doc,
    extensions: [
      lineNumbers(),
      history(),
      autocompletion({override: [complete], icons: false}),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder('Try (link: /tea text: a link)'),
      highlights,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({'aria-label': 'Kaku source', tabindex: '0'}),
      EditorView.updateListener.of(({docChanged, selectionSet}) => {
        if (docChanged) onChange()
        else if (selectionSet) onCaret()
      })
    ]
  })
}

/** An editor draws only the lines in view, which a `<pre>` does not. */
export function createViewer(parent: Element): EditorView {
  return new EditorView({
    parent,
    extensions: [
      EditorState.readOnly.of(true),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({'aria-label': 'Result', tabindex: '0'})
    ]
  })
}

/** Replace only what differs, so that the view keeps its place. */
export function setText(view: EditorView, text: string): void {
  const old = view.state.doc.toString()
  const most = Math.min(old.length, text.length)
  let [head, tail] = [0, 0]

  while (head < most && old[head] === text[head]) head++
  while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++

  view.dispatch({
    changes: {from: head, to: old.length - tail, insert: text.slice(head, text.length - tail)}
  })
}

/** Put a block after the paragraph that has the caret. */
export function insertBlock(view: EditorView, text: string): void {
  const {doc, selection} = view.state
  let line = doc.lineAt(selection.main.head)

  while (line.text && line.number < doc.lines && doc.line(line.number + 1).text)
    line = doc.line(line.number + 1)

  const lead = line.text ? '\n\n' : line.number > 1 && doc.line(line.number - 1).text ? '\n' : ''
  const anchor = line.to + lead.length + text.length

  view.dispatch({
    changes: {from: line.to, insert: lead + text + (line.text ? '' : '\n')},
    selection: {anchor},
    scrollIntoView: true
  })
  view.focus()
}

export function annotate(view: EditorView, answer: Answer): void {
  const marks = answer.highlights.map(({from, to, style}) =>
    Decoration.mark({class: `token-${style}`}).range(from, to)
  )
  const diagnostics = answer.warnings.map((warning) => ({...warning, severity: 'warning' as const}))

  view.dispatch(
    {effects: setHighlights.of(Decoration.set(marks, true))},
    setDiagnostics(view.state, diagnostics)
  )
}
