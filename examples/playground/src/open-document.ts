import {add, attempt, type Entry, isSame, list} from './documents.js'
import type {Content, Edit} from './messages.js'

/** The document that this tab edits. Each change is stored at once, so that no reload can lose it. */
export class OpenDocument {
  entry: Entry
  /** The text before the current run of deletions, unless it has been copied. The run counts as one edit. */
  #fullest: Entry | undefined
  /** Whether the text has been left alone for a second since it was begun. */
  #hasRested = true

  constructor(entry: Entry) {
    this.entry = entry
    this.#fullest = entry
    this.#remember()
  }

  /** Take a change of the options, or an edit. One that takes away most of the text first keeps a copy. */
  change(content: Content, edit?: Edit): void {
    const replacesMost = edit?.isOfSelection && edit.kept < this.entry.source.length / 2
    const fullest = replacesMost ? this.entry : this.#fullest
    let previous: Entry | undefined = this.entry

    if (Date.now() - previous.time >= 1000) this.#hasRested = true
    if (edit && fullest && edit.kept < fullest.source.length / 2) {
      if (this.#isWorthCopying(fullest, edit)) {
        add(fullest, previous, fullest.time)
        previous = undefined
      }

      this.#fullest = undefined
    }

    this.entry = add(content, previous)
    if (edit?.inserts) this.#fullest = this.entry
    if (edit?.kept === 0) this.#hasRested = false
    this.#remember()
  }

  #isWorthCopying(text: Entry, {isOfSelection}: Edit): boolean {
    // Such as `Teh` and two presses of Backspace, in an empty editor.
    const isFalseStart = !isOfSelection && !this.#hasRested && text.source.length < 20
    if (isFalseStart || !text.source.trim()) return false

    return !list().some((other) => other.key !== this.entry.key && isSame(other, text))
  }

  #remember(): void {
    attempt(() => sessionStorage.setItem('kaku-open', this.entry.key))
  }
}

/** The document that this tab had before a reload, or else the newest. */
export function lastOpened(): Entry | undefined {
  const entries = list()
  const key = attempt(() => sessionStorage.getItem('kaku-open'))
  return entries.find((entry) => entry.key === key) ?? entries[0]
}
