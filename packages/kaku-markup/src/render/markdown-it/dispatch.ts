// The engine tries each of its rules in turn, at each place. Nearly all of them start at one character,
// so this picks the few that can match. The results are the same.
import type {MarkdownExit, StateBlock, StateInline} from 'markdown-exit/core'

interface Ruler<Rule> {
  __rules__: Array<{name: string; enabled: boolean; fn: Rule; alt: Array<string>}>
  getRules(chain: string): Array<Rule>
}

type InlineRule = (state: StateInline, silent: boolean) => boolean
type BlockRule = (state: StateBlock, line: number, endLine: number, silent: boolean) => boolean

/** The ASCII characters at which each rule can start. A rule that is not here is tried everywhere, as are all at other characters. */
const inlineStarts: Readonly<Record<string, string>> = {
  autolink: '<',
  backticks: '`',
  emphasis: '*_',
  entity: '&',
  escape: '\\',
  gfm_brackets: '[]',
  gfm_checkbox: '[',
  gfm_footnote_call: '[',
  html_inline: '<',
  image: '!',
  kaku_aside: '<{',
  kaku_keys: '\0',
  kaku_no_link: '[<',
  kaku_strikethrough: '~',
  kaku_tag: ':',
  link: '[',
  newline: '\n'
}

const blockStarts: Readonly<Record<string, string>> = {
  blockquote: '>',
  fence: '`~',
  gfm_footnote: '[',
  heading: '#',
  hr: '*-_',
  html_block: '<',
  kaku_definition_list: '?',
  kaku_fence: '`~',
  kaku_outdented_fence: '`~',
  kaku_task_list: '[',
  list: '*+-0123456789',
  reference: '['
}

/** Use it last, once the engine has all its rules. */
export function dispatch({block, inline}: MarkdownExit): void {
  const inlineRuler = inline.ruler as unknown as Ruler<InlineRule>
  const blockRuler = block.ruler as unknown as Ruler<BlockRule>
  const inlineRules = byFirstCode(inlineRuler, '', inlineStarts)
  const enders = byFirstCode(blockRuler, 'paragraph', blockStarts)
  const getBlockRules = blockRuler.getRules.bind(blockRuler)
  const [anyInline, anyEnder] = [[takeInline], [endsParagraph]]

  inlineRuler.getRules = () => anyInline
  blockRuler.getRules = (chain) => (chain === 'paragraph' ? anyEnder : getBlockRules(chain))

  function takeInline(state: StateInline, silent: boolean): boolean {
    for (const rule of inlineRules(state.src.charCodeAt(state.pos)))
      if (rule(state, silent)) return true
    return false
  }

  function endsParagraph(state: StateBlock, line: number, endLine: number): boolean {
    const start = (state.bMarks[line] as number) + (state.tShift[line] as number)
    return enders(state.src.charCodeAt(start)).some((rule) => rule(state, line, endLine, true))
  }
}

function byFirstCode<Rule>(
  ruler: Ruler<Rule>,
  chain: string,
  starts: Readonly<Record<string, string>>
): (code: number) => Array<Rule> {
  const all = ruler.getRules(chain)
  const names = new Map(ruler.__rules__.map(({fn, name}) => [fn, name]))
  const lists: Array<Array<Rule> | undefined> = new Array(128).fill(undefined)
  const startsAt = (code: number) => (rule: Rule) =>
    starts[names.get(rule) as string]?.includes(String.fromCharCode(code)) ?? true

  return (code) => {
    if (!(code < 128)) return all
    lists[code] ??= all.filter(startsAt(code))
    return lists[code]
  }
}
