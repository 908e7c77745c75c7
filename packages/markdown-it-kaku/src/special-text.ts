// The words that Kaku makes, such as the address that a link shows, are `text_special` tokens, which the
// typographer and the linkifier leave alone. The host's rule `text_join` then makes text of them.
import type {CoreState, Token} from './host.js'
import {hasRule} from './neighbours.js'

/** Make text of those tokens where the host does not: markdown-it 12 has no `text_join`, and a site can turn it off. */
export function finishSpecialText({md, tokens}: CoreState): void {
  const joins = hasRule(md.core.ruler, /^text_join$/)

  for (const {children} of tokens) if (children) finish(children, joins)
}

/** @param isJoined Whether the host's `text_join` will make text of these tokens. That rule skips the children of a token, such as an image's `alt`. */
function finish(tokens: Array<Token>, isJoined: boolean): void {
  for (const token of tokens) {
    if (token.children) finish(token.children, false)
    // The host's own tokens of this type, such as escapes, have `markup`.
    else if (!isJoined && token.type === 'text_special' && !token.markup) token.type = 'text'
  }
}
