export {kakuHandlers} from './handlers.js'
export {kakuEmbedSchema, kakuSchema, kakuStrictSchema} from './schema.js'
