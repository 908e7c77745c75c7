// The public types of the nodes. Importing any of them also registers the nodes with `@types/mdast`.
export type {
  KakuAside,
  KakuAudio,
  KakuContent,
  KakuDefinitionDescription,
  KakuDefinitionList,
  KakuDefinitionTerm,
  KakuDetails,
  KakuFields,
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
