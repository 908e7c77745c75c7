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
export {deliverWarnings, formatWarnings, isHeeded, type PlacedWarning} from './hosts/deliver.js'
export {splitFrontMatter} from './hosts/front-matter.js'
export {factsOf} from './hosts/page-facts.js'
export {
  type Disk,
  type FileUse,
  fileUseOf,
  isInside,
  objectionToPublishing,
  projectAround,
  realPathOf
} from './hosts/publish.js'
export {mediaToPublish, publishableRoots} from './hosts/publish-media.js'
export {labelsOf, optionsForPage, withDefaultLabels} from './options/labels.js'
export {checkedSettings, optionNames} from './options/resolve.js'
export {expect, expectFields} from './options/validate.js'
export {resolveSettings, settingsOf} from './options/with-names.js'
export {
  looksLikeKaku,
  mayHoldKaku,
  mayLookLikeKaku,
  mayOpenLongForm,
  mayWarn
} from './quick/candidates.js'
export {gfmFor} from './quick/gfm.js'
export {
  type Excerpt,
  endsClosed,
  excerptWhere,
  mayDefine,
  type Section,
  sectionsOf
} from './quick/sections.js'
export {findAddresses, joinAddresses} from './scan/addresses.js'
export {readAside} from './scan/aside.js'
export {isStrong, readTildes, type Tildes} from './scan/attention.js'
export {cleanUrl, missingScheme} from './scan/clean.js'
export {type TagAtCursor, tagAround} from './scan/cursor.js'
export {
  continuesEntry,
  type Entry,
  endsEntry,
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
export {readPlainTag} from './scan/plain-tag.js'
export type {Piece, Place, Reading} from './scan/reading.js'
export {nestingLimit} from './scan/reading.js'
export {lastAtMost, lineStartsOf} from './scan/search.js'
export {findShapeLines, rangesOfShapes} from './scan/shape.js'
export {endsSmiley} from './scan/smiley.js'
export {findSmileyLines} from './scan/smiley-lines.js'
export {type ParagraphPart, type Segment, splitParagraph} from './scan/split.js'
export {readTag} from './scan/tag.js'
export {escapeAt, escapeSmileys, escapeValue} from './scan/value.js'
export {defineTag} from './tags/declare.js'
export {type Description, describeTag, writesUrl} from './tags/describe.js'
export {fitsAfterProse} from './tags/kinds.js'
export {propsOf} from './tags/props.js'
export {addressesOf} from './tags/values.js'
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
