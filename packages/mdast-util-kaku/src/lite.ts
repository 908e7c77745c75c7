export {kakuFromMarkdownWith} from './from-markdown.js'
export type * from './nodes.js'
export {separateWords} from './tree/separate.js'
