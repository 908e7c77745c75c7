// A video of YouTube or Vimeo, on a site that has not turned the tag for it on.
import {players} from '../tags/ready/players.js'
import type {Settings} from '../types.js'
import {startsLine} from './lines.js'
import type {Warning} from './warning.js'

/** How a tag starts that `embedNotEnabled` may warn of. */
export const embedOpener: RegExp = /^\((?:youtube|vimeo):/
const lineWithEmbed =
  /\((youtube|vimeo): *<?([^\s()<>]+)>?(?:,? +[a-z]+:[^\n]{0,500})?\)[ \t]*(?:[\n\r]|$)/y

/** The warning for a line that is only `(youtube: …)`, where that is no tag. */
export function embedNotEnabled(
  source: string,
  open: number,
  {tags}: Settings
): Warning | undefined {
  lineWithEmbed.lastIndex = open
  const [, name, value = ''] = lineWithEmbed.exec(source) ?? []
  if (!name || tags.has(name) || !startsLine(source, open)) return undefined
  if (!players[name as keyof typeof players](value) && !/^https?:/.test(value)) return undefined

  const reason = `\`${name}\` is off, so the page shows this tag as text; ${turnOn(name)}`
  return {ruleId: 'tag-not-enabled', reason, start: open + 1, end: open + 1 + name.length}
}

/** What to do with the URL of a page that plays media. */
export function adviceFor(url: string, {tags}: Settings): string {
  const name = /youtu\.?be/i.test(url) ? 'youtube' : /vimeo/i.test(url) ? 'vimeo' : undefined
  if (!name) return 'use a `link`, or a custom tag that embeds it'
  return `write \`(${name}:\`${tags.has(name) ? '' : `, and ${turnOn(name)}`}`
}

export function turnOn(name: string): string {
  return `turn it on with \`enable: ['${name}']\` (\`--enable ${name}\`)`
}
