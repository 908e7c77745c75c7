export {deliverWarnings, formatWarnings, isHeeded, type PlacedWarning} from './deliver.js'
export {isUnsafeAddress, safeAddress} from './element/address.js'
export {isBlockElement, withLineEndings} from './element/blocks.js'
export {
  type ConstructType,
  constructTypes,
  describeConstruct,
  taskMarks
} from './element/constructs.js'
export {h} from './element/h.js'
export {attributesOf, isVoid} from './element/html.js'
export {
  type AddressKind,
  kindOfAddress,
  parseRelativeUrl,
  pathOfAddress,
  percentDecode,
  type RelativeUrl
} from './element/relative.js'
export {splitFrontMatter} from './front-matter.js'
export {factsOf, labelsOf, optionsForPage, withDefaultLabels} from './labels.js'
export {
  type Disk,
  type FileUse,
  fileUseOf,
  isInside,
  objectionToPublishing,
  projectAround,
  realPathOf,
  unpublishedReason
} from './publish.js'
export {mediaToPublish, publishableRoots} from './publish-media.js'
export {
  looksLikeKaku,
  mayDifferFromMarkdown,
  mayHoldKaku,
  mayLookLikeKaku,
  mayOpenLongForm,
  mayWarn
} from './quick/candidates.js'
export {
  type Excerpt,
  endsClosed,
  excerptOf,
  excerptWhere,
  mayDefine,
  type Section,
  sectionsOf
} from './quick/sections.js'
export {checkedSettings, optionNames, readyTagNames} from './resolve.js'
export {addressesOf, findAddresses, joinAddresses} from './scan/addresses.js'
export {readAside} from './scan/aside.js'
export {isStrong, readTildes, type Tildes} from './scan/attention.js'
export {cleanUrl, missingScheme} from './scan/clean.js'
export {type TagAtCursor, tagAround} from './scan/cursor.js'
export {
  continuesEntry,
  type Entry,
  endsEntry,
  markerEndOf,
  readEntry,
  readTask,
  type Task
} from './scan/entry.js'
export {type EntryPart, readEntryPart} from './scan/entry-part.js'
export {placeholders, withPlaceholders} from './scan/expression.js'
export {
  type BodyLine,
  isLeftOpen,
  type LongForm,
  openLongForm,
  readBodyLine
} from './scan/long-form.js'
export {
  isMark,
  labelAt,
  labelPattern,
  marks,
  marksPattern,
  namePattern,
  skipMarks,
  withoutMarks
} from './scan/name.js'
export {tagAt} from './scan/opener.js'
export {type Foreign, isEscaped, type Outline, outline} from './scan/outline.js'
export {outlineOfPlainTag} from './scan/plain-tag.js'
export type {Piece, Place, Reading} from './scan/reading.js'
export {nestingLimit} from './scan/reading.js'
export {findShapeLines, rangesOfShapes, shapeSign} from './scan/shape.js'
export {smileySign} from './scan/smiley.js'
export {findSmileyLines} from './scan/smiley-lines.js'
export {type ParagraphPart, type Segment, splitParagraph} from './scan/split.js'
export {readTag} from './scan/tag.js'
export {escapeAt, escapeSmiley, escapeValue} from './scan/value.js'
export {lastAtMost} from './search.js'
export {defineTag} from './tags/declare.js'
export {type Description, describeTag, writesUrl} from './tags/describe.js'
export {fitsAfterProse} from './tags/kinds.js'
export {propsOf} from './tags/props.js'
export type {
  Dialect,
  Element,
  ElementContext,
  Labels,
  Markup,
  Options,
  PageFacts,
  Settings,
  Tag,
  TagDeclaration,
  TagUse,
  TaskState
} from './types.js'
export {expect, expectFields} from './validate.js'
export {type EarlyEnd, earlyEndOf} from './warnings/early-end.js'
export {warningsOf} from './warnings/index.js'
export {printable} from './warnings/printable.js'
export {
  findStructureLines,
  movedReason,
  type ReadForm,
  withStructureWarnings
} from './warnings/structure.js'
export {findOpeners, warningsAt, warningsInHtml} from './warnings/text.js'
export type {Warning} from './warnings/warning.js'
export {resolveSettings, settingsOf} from './with-names.js'
