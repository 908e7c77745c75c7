import {checkedSettings, defineTag, h, labelsOf, type Options, type Settings} from 'kaku-language'
import {definitionList} from './block/definitions.js'
import {taskList} from './block/entries.js'
import {fence, indented, joinLists, outdentedFence, paragraph, tableRows} from './block/indent.js'
import {interrupts} from './block/lines.js'
import {keysOfLongForm, longForm} from './block/long-form.js'
import {nestingLimit} from './block/nesting.js'
import {type FormState, surveyRule} from './block/survey.js'
import {bundleMedia, factsIn, isVitePress} from './generators.js'
import type {BlockRule, CoreState, MarkdownIt, Ruler} from './host.js'
import {noLinkInLink} from './inline/no-link.js'
import {addPairing, tildes} from './inline/strikethrough.js'
import {strong} from './inline/strong.js'
import {aside, tag} from './inline/tag.js'
import {typos} from './inline/typos.js'
import {wideTag} from './inline/wide-tag.js'
import {foreignOf, linkHooks} from './neighbours.js'
import {endPage, pageOf, startPage} from './page.js'
import {addRenderRules} from './render.js'
import {finishSpecialText} from './special-text.js'
import {splitParagraphs} from './split.js'
import {calloutsToContainers} from './vitepress-callouts.js'
import {deliver, finishWarnings, rereads, startWarnings} from './warnings.js'

export type {Dialect, Labels, Options, TagDeclaration} from 'kaku-language'
export type {KakuWarning} from './page.js'
export {defineTag, h}

/**
 * Add Kaku to markdown-it, or to a parser with its plugin API: `md.use(markdownItKaku, options)`.
 * Each parse then puts its warnings in `env.kakuWarnings`, unless that is `false`. They are found when that is first read. If it is used twice
 * on one parser, the later options count.
 *
 * @throws A `TypeError` that names a wrong option.
 */
export default function markdownItKaku(parser: object, options?: Options | null): undefined {
  const md = parser as MarkdownIt
  const settings = checkedSettings(options)

  if (!md.core?.ruler?.__rules__) {
    throw new TypeError(
      'markdown-it-kaku cannot work with this parser, whose rules it cannot list. It needs markdown-it 12 or later, or markdown-exit. markdown-it-ts does not work.'
    )
  }

  settings.decodeName = (name) => md.utils.unescapeAll(`&${name};`)
  settings.hostAddress = linkHooks(md, settings)
  removeRules(md)
  addBlockRules(md, settings)
  addInlineRules(md, settings)
  addRenderRules(md, settings)

  md.core.ruler.before('block', 'kaku_start', (state) => {
    const {labels} = options ?? {}

    startWarnings(state, startPage(state), settings)
    settings.foreign = foreignOf(md)
    // A site may change its hooks between pages.
    settings.hostAddress = linkHooks(md, settings)
    if (typeof labels === 'function' && !rereads.has(state.env))
      settings.labels = labelsOf(labels, factsIn(state.env))
  })
  md.core.ruler.after('block', 'kaku_lists', (state) => finishLists(state, settings))
  md.core.ruler.after('inline', 'kaku_split', (state) => {
    const page = pageOf(state)

    for (const step of page?.afterInline ?? []) step()
    finishWarnings(state, settings)
    if (isVitePress(state.env)) {
      bundleMedia(state)
      calloutsToContainers(state, settings.tags)
    }
    if (page?.holders.size) splitParagraphs(state, page.holders)
    endPage(state)
    deliver(state, page, settings)
  })
  md.core.ruler.after('smartquotes', 'kaku_text', finishSpecialText)
}

// `require('markdown-it-kaku')` gives the plugin itself, as `md.use` needs, with the exports as its fields.
const forRequire = Object.assign(markdownItKaku, {
  default: markdownItKaku,
  defineTag,
  gfmStrikethrough,
  h
})

export {forRequire as 'module.exports'}

/** Take out the rules of an earlier use of the plugin. The pairing of tildes is shared with `gfmStrikethrough`. */
function removeRules({core, block, inline}: MarkdownIt): void {
  for (const ruler of [core.ruler, block.ruler, inline.ruler, inline.ruler2] as Array<
    Ruler<unknown>
  >) {
    const ours = ruler === inline.ruler2 ? /^kaku_(?!strikethrough)/ : /^kaku_/
    ruler.__rules__ = ruler.__rules__.filter(({name}) => !ours.test(name))
  }
}

/** A plugin that reads `~a~` and `~~a~~` as GFM does: as `<del>`, even between digits. It replaces markdown-it's `<s>`. */
export function gfmStrikethrough(parser: object): undefined {
  const md = parser as MarkdownIt

  md.inline.ruler.before('strikethrough', 'gfm_strikethrough', tildes(false))
  addPairing(md)
}

function addBlockRules({block: {ruler}}: MarkdownIt, settings: Settings): void {
  const {disabled, dialect, indent} = settings
  const addIndentRule = (
    before: string,
    name: string,
    rule: BlockRule,
    options?: typeof interrupts
  ): void => {
    const inLongForm: BlockRule = (state: FormState, line, endLine, silent) =>
      !!state.kakuDepth && rule(state, line, endLine, silent)
    if (dialect === 'kaku' || indent)
      ruler.before(before, name, dialect === 'kaku' ? rule : inLongForm, options)
  }

  ruler.before('table', 'kaku_survey', surveyRule)
  addIndentRule('table', 'kaku_indent', indented, interrupts)
  ruler.before('table', 'kaku_outdented_fence', outdentedFence)
  addIndentRule('table', 'kaku_fence', fence)
  ruler.before('table', 'kaku_long_form', longForm(settings), interrupts)
  if (!disabled.has('definitionList'))
    ruler.before('table', 'kaku_definition_list', definitionList(settings), interrupts)
  if (!disabled.has('taskList'))
    ruler.before('table', 'kaku_task_list', taskList(settings), interrupts)
  addIndentRule('table', 'kaku_table', tableRows, {alt: ['paragraph']})
  ruler.before('blockquote', 'kaku_nesting', nestingLimit(settings))
  addIndentRule('lheading', 'kaku_paragraph', paragraph(settings))
}

function addInlineRules(md: MarkdownIt, settings: Settings): void {
  const {ruler, ruler2} = md.inline
  const {disabled, dialect} = settings

  ruler.before('text', 'kaku_typos', typos(settings))
  ruler.before('text', 'kaku_wide_tag', wideTag(tag(settings)))
  ruler.before('autolink', 'kaku_tag', tag(settings))
  ruler.before('link', 'kaku_no_link', noLinkInLink())
  ruler.before('kaku_typos', 'kaku_keys', keysOfLongForm)
  if (!disabled.has('aside')) ruler.before('autolink', 'kaku_aside', aside(settings))
  if (!disabled.has('strong')) ruler2.after('emphasis', 'kaku_strong', strong)
  if (disabled.has('strikethrough')) return

  // In `mixed`, our rule comes last, so that the site's own rules for `~~a~~` or `H~2~O` win.
  if (dialect === 'mixed') ruler.push('kaku_strikethrough', tildes(true))
  else ruler.before('strikethrough', 'kaku_strikethrough', tildes(true))
  addPairing(md)
}

/** `+ item` is the host's list in every way, but for its type. */
function finishLists(state: CoreState, {dialect, disabled, indent}: Settings): void {
  const {tokens, src} = state
  const hasLongForms = !!pageOf(state)?.forms.length
  const mayIndent = dialect === 'kaku' || (indent && hasLongForms)

  if (mayIndent && tokens.some(({type}) => type === 'list_item_open')) joinLists(tokens, src)
  if (disabled.has('orderedList') || !src.includes('+')) return

  for (const token of tokens) {
    if (token.markup !== '+' || token.tag !== 'ul') continue
    token.type = token.type.replace('bullet', 'ordered')
    token.tag = 'ol'
  }
}
