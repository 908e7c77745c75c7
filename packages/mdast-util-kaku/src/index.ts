export {kakuFromMarkdown} from './from-markdown.js'
export {kakuToMarkdown} from './to-markdown.js'
export {type KakuAddress, kakuAddresses} from './tree/addresses.js'
export {type KakuElement, kakuElements} from './tree/describe.js'
export {holdsKaku, type KakuValues, kakuValues} from './tree/read.js'
export {type KakuRole, kakuRole} from './tree/roles.js'
export {separateWords} from './tree/separate.js'
export type {
  KakuAside,
  KakuAudio,
  KakuDefinitionDescription,
  KakuDefinitionList,
  KakuDefinitionTerm,
  KakuDetails,
  KakuFigure,
  KakuGroup,
  KakuLabel,
  KakuMark,
  KakuPart,
  KakuQuote,
  KakuTag,
  KakuTask,
  KakuTaskList,
  KakuVideo
} from './types.js'
