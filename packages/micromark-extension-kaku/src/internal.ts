// Shared by the packages of the suite, which are released together. It is not public.
export {expect, expectFields, expectOneOf, isRecord} from './check.js'
export {findAsideCloser, opensAside} from './scan/aside.js'
export {endsEntry, findSeparator} from './scan/entry.js'
export {readOpeningLine} from './scan/long-form.js'
export {createOutline, endsLine, isSpace, type Outline, partner, trimSpace} from './scan/outline.js'
export {readTag, tagAt, wordAt} from './scan/tag.js'
export {nestingLimit} from './scope.js'
export {optionTypes, resolveSettings} from './settings.js'
export {isStrong} from './strong.js'
export {isUnsafeAddress, safeAddress} from './tags/address.js'
export {
  type Description,
  describeAside,
  describeTag,
  describeTask,
  taskMarks
} from './tags/describe.js'
export {isElement, isMarkup} from './tags/element.js'
export type {Fault, Stray, TagSyntax} from './tokens.js'
export type {Child, Properties, Settings, Tag, TagUse} from './types.js'
