import type {VFile} from 'vfile'

/** Say once that raw HTML, which starts at `places`, is shown as text. */
export function reportEscapedHtml(
  places: Array<{line: number; column: number}>,
  file: VFile
): void {
  const [first, ...more] = places
  if (!first) return

  const others =
    more.length > 0 ? `, here and in ${more.length} more place${more.length > 1 ? 's' : ''}` : ''

  file.message(`Raw HTML is shown as text${others}; pass \`--allow-dangerous-html\` to keep it`, {
    place: {line: first.line, column: first.column},
    ruleId: 'escaped-html',
    source: 'kaku'
  })
}
