import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  completionKeymap
} from '@codemirror/autocomplete'
import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {setDiagnostics} from '@codemirror/lint'
import {EditorState, StateEffect, StateField} from '@codemirror/state'
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate
} from '@codemirror/view'
import {element, sameEnds, withCode} from './dom.js'
import type {Answer, Edit, Span} from './messages.js'

const setHighlights = StateEffect.define<DecorationSet>()

// Until the worker answers, the old highlights move along with the text.
const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, {changes, effects}) =>
    effects.find((effect) => effect.is(setHighlights))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field)
})

// Enter always starts a line: in `(quote: I think so`, the writer does not mean the key `source:`.
const completionKeys = [
  ...completionKeymap.filter(({key}) => key !== 'Enter'),
  {key: 'Tab', run: acceptCompletion}
]

export interface EditorHooks {
  onEdit(edit: Edit): void
  onCaret(): void
  complete: CompletionSource
}

/** The editor with a text, and with nothing to undo. With no completion on offer, Tab leaves it. */
export function editorState(doc: string, {onEdit, onCaret, complete}: EditorHooks): EditorState {
  return EditorState.create({
    doc,
    extensions: [
      lineNumbers(),
      history(),
      autocompletion({override: [complete], icons: false, defaultKeymap: false}),
      keymap.of([...completionKeys, ...defaultKeymap, ...historyKeymap]),
      placeholder('Try (link: /tea text: a link)'),
      highlights,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({'aria-label': 'Kaku source', tabindex: '0'}),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) onEdit(editOf(update))
        else if (update.selectionSet) onCaret()
      })
    ]
  })
}

function editOf({changes, startState, state, transactions}: ViewUpdate): Edit {
  const isOfSelection = !startState.selection.main.empty
  // An input method, as for Japanese, replaces its own letters with each key.
  const isComposing = !isOfSelection && transactions[0]?.isUserEvent('input.type.compose')
  let kept = 0

  changes.iterGaps((_before, _after, length) => {
    kept += length
  })
  return {
    kept: isComposing ? changes.length : kept,
    inserts: state.doc.length > kept,
    isOfSelection
  }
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
  const {head, tail} = sameEnds(old, text)

  view.dispatch({
    changes: {from: head, to: old.length - tail, insert: text.slice(head, text.length - tail)}
  })
}

/** Put a block after the one that has the caret, so never in a fence or the front matter. */
export function insertBlock(view: EditorView, text: string, spans: Array<Span>): void {
  const {doc, selection} = view.state
  const caret = doc.lineAt(selection.main.head).number
  const line = doc.line(
    spans.find(({first, last}) => first <= caret && caret <= last)?.last ?? caret
  )
  const hasText = (number: number): boolean =>
    number >= 1 && number <= doc.lines && doc.line(number).length > 0
  const lead = hasText(line.number) ? '\n\n' : hasText(line.number - 1) ? '\n' : ''
  const anchor = line.to + lead.length + text.length

  view.dispatch({
    changes: {from: line.to, insert: lead + text + (hasText(line.number + 1) ? '\n' : '')},
    selection: {anchor},
    scrollIntoView: true
  })
  view.focus()
}

export function annotate(view: EditorView, answer: Answer): void {
  const marks = answer.highlights.map(({from, to, style}) =>
    Decoration.mark({attributes: {style}}).range(from, to)
  )
  const diagnostics = answer.warnings.map((warning) => ({
    ...warning,
    severity: 'warning' as const,
    renderMessage: () => element('span', ...withCode(warning.message))
  }))

  view.dispatch(
    {effects: setHighlights.of(Decoration.set(marks, true))},
    setDiagnostics(view.state, diagnostics)
  )
}
