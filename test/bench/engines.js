import {HtmlRenderer, Parser} from 'commonmark'
import {render} from 'kaku-markup'
import {createMarkdownExit} from 'markdown-exit'
import MarkdownIt from 'markdown-it'
import markdownItKaku from 'markdown-it-kaku'
import {compiler} from 'markdown-to-jsx/html'
import {marked} from 'marked'

const ours = (options) => ({
  spelling: 'kaku',
  run: (source) => render(source, {allowDangerousHtml: true, gfm: false, ...options})
})
const theirs = (engine) => ({spelling: 'markdown', run: (source) => engine.render(source)})

const withPlugin = new MarkdownIt('commonmark').use(markdownItKaku)

export const engines = {
  marked: {spelling: 'markdown', run: (source) => marked.parse(source, {gfm: false})},
  render: {...ours(), ours: true},
  'render on Markdown': {...ours({dialect: 'mixed'}), spelling: 'markdown', ours: true},
  'render with headingIds': ours({headingIds: true}),
  'render with gfm': ours({gfm: true}),
  'commonmark.js': {
    spelling: 'markdown',
    run: (source) => new HtmlRenderer().render(new Parser().parse(source))
  },
  'markdown-to-jsx/html': {spelling: 'markdown', run: (source) => compiler(source)},
  'markdown-exit, the bare engine': theirs(createMarkdownExit('commonmark')),
  'markdown-it': theirs(new MarkdownIt('commonmark')),
  'markdown-it with the plugin': {...theirs(withPlugin), ours: true},
  'markdown-it with the plugin, on Kaku': {...theirs(withPlugin), spelling: 'kaku', ours: true},
  'the same, with a list for warnings': {
    spelling: 'kaku',
    run: (source) => withPlugin.render(source, {kakuWarnings: []})
  },
  'the same, with the warnings read afterwards': {
    spelling: 'kaku',
    run(source) {
      const env = {}
      return withPlugin.render(source, env) + env.kakuWarnings.length
    }
  }
}
