import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {setDiagnostics} from '@codemirror/lint'
import {EditorState, StateEffect, StateField} from '@codemirror/state'
import {Decoration, type DecorationSet, EditorView, keymap, lineNumbers} from '@codemirror/view'
import type {Answer} from './messages.js'

const setHighlights = StateEffect.define<DecorationSet>()

// Until the worker answers, the old highlights move along with the text.
const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, {changes, effects}) =>
    effects.find((effect) => effect.is(setHighlights))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field)
})

/** Tab is left to the browser, so that the keyboard can leave the editor. */
export function createEditor(parent: Element, onChange: () => void): EditorView {
  return new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      highlights,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({'aria-label': 'Kaku source'}),
      EditorView.updateListener.of(({docChanged}) => docChanged && onChange())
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
      EditorView.contentAttributes.of({'aria-label': 'Result'})
    ]
  })
}

export function setText(view: EditorView, text: string): void {
  view.dispatch({changes: {from: 0, to: view.state.doc.length, insert: text}})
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
