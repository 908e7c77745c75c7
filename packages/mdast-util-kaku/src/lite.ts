export {kakuFromMarkdownWith} from './from-markdown.js'
export type * from './nodes.js'
