export {kakuFromMarkdownWith} from './from-markdown.js'
