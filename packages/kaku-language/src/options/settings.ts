import {addClasses} from '../element/classes.js'
import {builtInTags} from '../tags/built-in.js'
import {declareTag, declareValue} from '../tags/declare.js'
import * as readyTags from '../tags/ready/all.js'
import type {Options, Settings, Tag, TagDeclaration, ValueDeclaration} from '../types.js'
import {withDefaultLabels} from './labels.js'

/** The rows of our own tags, without and with `extras`. A host may resolve its options for each page, so they are made once. */
const ownRows = new Map<boolean, Array<Tag>>()

/**
 * Fill in the defaults of options, and no more. The checks and the table of named references (`&amp;`) are apart, so that small bundles can leave them out.
 *
 * @param declare Turns each of the site's declarations into a row of the table of tags.
 */
export function bareSettingsOf(
  options: Options | null | undefined,
  declare: typeof declareTag = declareTag
): Settings {
  const given = options ?? {}
  const dialect = given.dialect ?? 'mixed'
  const extras = !!given.extras
  const disabled = new Set(given.disable)
  const tags = new Map<string, Tag>()

  for (const row of rowsOf(extras)) {
    const isReady = row.name in readyTags
    const ours = given.classes && !isReady ? withClasses(row) : row
    tags.set(row.name, isReady && !given.enable?.includes(row.name) ? yielding(row) : ours)
  }

  for (const [name, declaration] of Object.entries(given.tags ?? {})) {
    // A site's whole tag takes the place of a ready-made one. A part of a tag is laid over ours.
    const isWhole = declaration?.value && (declaration.element ?? declaration.component)
    const base = isWhole && name in readyTags ? undefined : tags.get(name)
    tags.set(name, declare(name, withKeysInUse(declaration, extras), base))
  }

  if (dialect === 'mixed') disabled.add('strong').add('taskList')

  return {
    dialect,
    disabled,
    labels: withDefaultLabels(given.labels),
    tags,
    allowDangerousProtocol: !!given.allowDangerousProtocol,
    classes: !!given.classes,
    indent: given.indent ?? true
  }
}

function rowsOf(extras: boolean): Array<Tag> {
  const rows =
    ownRows.get(extras) ??
    Object.entries<TagDeclaration>({...builtInTags, ...readyTags}).map(([name, declaration]) => ({
      ...declareTag(name, withKeysInUse(declaration, extras), undefined),
      isOurs: true
    }))

  ownRows.set(extras, rows)
  return rows
}

/** A quote is a `figure` with a class of its own. */
function withClasses(tag: Tag): Tag {
  const names = tag.name === 'quote' ? [tag.name] : undefined
  return {...tag, element: (...use) => addClasses(tag.element(...use), names)}
}

/** Make a ready-made tag yield to prose, as it does unless `enable` names it. With no key, only `kbd`, callouts, embeds and galleries of images count. */
function yielding(tag: Tag): Tag {
  const bare: Tag['bare'] = (word, alone, typed = '') => {
    if (tag.name === 'gallery') return alone && /^(?:\(image|!\[)/.test(typed)
    return (tag.block || tag.keys.size === 0) && tag.bare(word, alone, typed)
  }

  return {...tag, bare, yieldsToProse: true}
}

/** Without `extras`, leave out each `extra` key. With it, let each key have any value. */
function withKeysInUse(declaration: TagDeclaration, extras: boolean): TagDeclaration {
  const keys: Record<string, ValueDeclaration> = {}
  if (typeof declaration?.keys !== 'object' || Array.isArray(declaration.keys)) return declaration

  for (const [key, kind] of Object.entries(declaration.keys ?? {})) {
    const value = declareValue(kind)
    if (extras) delete value.safe
    if (extras || !value.extra) keys[key] = value
  }

  return {...declaration, keys}
}
