import {factsOf, safeAddress} from 'kaku-language'
import {createMarkdownExit} from 'markdown-exit/core'
import markdownItKaku from 'markdown-it-kaku'
import {placeOf, type Renderer} from '../../html/hooks.js'
import {escapedHtmlWarning} from '../../html/raw-html.js'
import {hasGfm, type Options, suiteOptions} from '../../options.js'
import {splitSource} from '../../parse/front-matter.js'
import {expectFewRepeats} from '../../parse/limits.js'
import {HtmlWriter} from './blocks.js'
import {dispatch} from './dispatch.js'
import {autolinks} from './gfm/autolinks.js'
import {checkboxes} from './gfm/checkboxes.js'
import {footnotes} from './gfm/footnotes.js'
import {tables} from './gfm/tables.js'
import {plainParagraph, text} from './text.js'

/** Create the quick renderer. It runs on markdown-exit, a markdown-it in TypeScript, and builds no tree. */
export function createDirectRenderer(options: Options): Renderer {
  const suite = suiteOptions(options)
  // Raw HTML is read even where it is shown as text, so that Markdown in it is not.
  const md = createMarkdownExit({html: true})

  md.disable(['linkify', 'replacements', 'smartquotes', 'strikethrough', 'text_join'])
  md.inline.ruler.at('text', text)
  md.validateLink = () => true
  md.normalizeLink = (url) =>
    safeAddress(url, {allowDangerousProtocol: !!options.allowDangerousProtocol})
  md.normalizeLinkText = (text) => text
  if (hasGfm(options)) md.use(tables)
  // The writer takes `text_special` tokens as they are.
  md.use(markdownItKaku, suite).disable(['kaku_text', 'kaku_wide_tag'])

  if (hasGfm(options)) md.use(autolinks).use(checkboxes).use(footnotes)
  else md.disable('table')

  md.block.ruler.after('kaku_survey', 'plain_paragraph', plainParagraph)
  md.use(dispatch)

  return (source, hooks = {}) => {
    const {matter, body} = splitSource(source)
    expectFewRepeats(body)

    const {warnings} = hooks
    // Front matter leaves its line endings behind, so that warnings have the right line.
    const page = warnings ? matter.replace(/.+/g, '') + body : body
    const writer = new HtmlWriter(options, hooks)
    const tokens = md.parse(page, {
      kakuWarnings: warnings ?? false,
      ...factsOf({path: hooks.path, value: matter})
    })
    const html = writer.document(tokens)
    const [first] = writer.escaped

    if (warnings && first) {
      const place = placeOf(first.text.trim().replace(/\n.*/s, ''), page, first.line)
      warnings.push(escapedHtmlWarning(place, writer.escaped.length))
    }

    return html.trimEnd()
  }
}
