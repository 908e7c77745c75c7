// Raw HTML in a page that does not allow it.
import type {PageWarning} from './hooks.js'

/** The text to show in the place of raw HTML. Comments are left out, as they were never meant for readers. */
export function shownAsText(html: string): string {
  if (!html.includes('<!--') || /^\s*<(?:pre|script|style|textarea)\b/i.test(html)) return html

  // An unclosed comment is shown as text, since dropping it would drop the rest of the page.
  const rest = html.replace(/<!--(?:-?>|.*?(-->|$))/gs, (comment, closer?: string) =>
    closer === '' ? comment : ''
  )
  return rest.trim() && rest
}

/** The one warning for a page in which `count` pieces of HTML are shown as text, at the first of them. */
export function escapedHtmlWarning(
  {line, column}: {line: number; column: number},
  count: number
): PageWarning {
  const others = count > 1 ? `, here and in ${count - 1} more place${count > 2 ? 's' : ''}` : ''
  const reason = `Raw HTML is shown as text${others}; pass \`--allow-dangerous-html\` to keep it`
  return {ruleId: 'escaped-html', reason, line, column}
}
