export {kakuWith} from './syntax.js'
