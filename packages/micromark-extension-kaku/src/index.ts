export type {
  Dialect,
  Element,
  ElementContext,
  Labels,
  Markup,
  Options,
  TagDeclaration,
  TaskState
} from 'kaku-language'
export {defineTag, h} from 'kaku-language'
export {kakuHtml} from './html.js'
export {kaku} from './syntax.js'
export {cleanSpellingOf, isCut, keyOf, readingOf, type TokenReading} from './tokens.js'
