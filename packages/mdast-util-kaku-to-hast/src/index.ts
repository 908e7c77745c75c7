export {kakuHandlers} from './handlers.js'
export {kakuEmbedSchema, kakuSchema} from './schema.js'
