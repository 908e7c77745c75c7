export {default, type IncludeOptions} from './include/plugin.js'
