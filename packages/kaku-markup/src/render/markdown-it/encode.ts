import {createMarkdownExit} from 'markdown-exit/core'

const {utils} = createMarkdownExit('zero')

/** Text as it goes in HTML, in an attribute too. */
export const encode: (text: string) => string = utils.escapeHtml

/** Text with its escapes and character references resolved. */
export const decode: (text: string) => string = utils.unescapeAll
