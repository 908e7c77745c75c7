import type {KakuWarning} from 'markdown-it-kaku'

/** What is shown of raw HTML that is not allowed. A comment was never meant for readers. */
export function withoutComments(html: string): string {
  if (!html.includes('<!--') || /^\s*<(?:pre|script|style|textarea)\b/i.test(html)) return html

  const rest = html.replace(/<!--(?:-?>|.*?(-->|$))/gs, (comment, closer?: string) =>
    closer === '' ? comment : ''
  )
  return rest.trim() && rest
}

/** Says once that raw HTML is shown as text. */
export function escapedHtmlWarning(
  {line, column}: {line: number; column: number},
  count: number
): KakuWarning {
  const others = count > 1 ? `, here and in ${count - 1} more place${count > 2 ? 's' : ''}` : ''
  const reason = `Raw HTML is shown as text${others}; pass \`--allow-dangerous-html\` to keep it`
  return {ruleId: 'escaped-html', reason, line, column}
}
