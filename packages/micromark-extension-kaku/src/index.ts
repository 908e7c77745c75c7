export {kakuHtml} from './html.js'
export {kaku} from './syntax.js'
export {defineTag} from './tags/declare.js'
export {h} from './tags/element.js'
export type {
  Dialect,
  Element,
  ElementContext,
  Labels,
  Markup,
  Options,
  TagDeclaration,
  TaskState
} from './types.js'
