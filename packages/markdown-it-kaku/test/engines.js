import {MarkdownExit} from 'markdown-exit'
import MarkdownIt from 'markdown-it'
import MarkdownIt12 from 'markdown-it-12'
import MarkdownIt13 from 'markdown-it-13'
import MarkdownIt14 from 'markdown-it-14'
import MarkdownIt150 from 'markdown-it-15.0'

/** Each major version of markdown-it that we name, for `describe.each`. */
export const versions = [
  ['markdown-it 15', MarkdownIt],
  ['markdown-it 15.0', MarkdownIt150],
  ['markdown-it 14', MarkdownIt14],
  ['markdown-it 13', MarkdownIt13],
  ['markdown-it 12', MarkdownIt12]
]

export const engines = [...versions, ['markdown-exit', MarkdownExit]]
