const special = /["&<>]/
const references: Readonly<Record<string, string>> = {
  '"': '&quot;',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;'
}

/** Text as it goes in HTML, in an attribute too. */
export function encode(text: string): string {
  return special.test(text)
    ? text.replace(/["&<>]/g, (character) => references[character] as string)
    : text
}
