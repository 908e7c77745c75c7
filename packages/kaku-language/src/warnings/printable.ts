// What a terminal obeys: control characters, and the marks that reorder a line.
const control = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu

/** A user's text, made safe for one line of a log: the escape character becomes `\u001b`. */
export function printable(text: string): string {
  return text.replace(control, (character) =>
    character === '\t' ? ' ' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}
