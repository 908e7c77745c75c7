// Shared by the packages of the suite, which are released together. It is not public.
export {readTagNode, readValues, type Values} from './tree/read.js'
export type {ElementData, LooseNode} from './types.js'
