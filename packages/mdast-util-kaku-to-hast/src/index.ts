export {kakuHandlers} from './handlers.js'
export {kakuSchema} from './schema.js'
