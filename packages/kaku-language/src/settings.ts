import {addClasses} from './element/classes.js'
import {withDefaultLabels} from './labels.js'
import {builtInTags} from './tags/built-in.js'
import {declareTag, declareValue} from './tags/declare.js'
import {extraLayers, spellingsOf} from './tags/extras.js'
import type {Options, Settings, Tag, TagDeclaration} from './types.js'

/**
 * Fill in the defaults of options, without the checks of `resolveSettings`, and with no `decodeName`.
 *
 * @param declare Turns each declaration into a row of the table of tags.
 * @param enabled The declarations that `enable` names. A bundle that never passes them has none.
 * @throws A `TypeError` for `enable` without them.
 */
export function bareSettingsOf(
  options: Options | null | undefined,
  declare: typeof declareTag = declareTag,
  enabled?: Options['tags']
): Settings {
  const given = options ?? {}
  const dialect = given.dialect ?? 'mixed'
  const disabled = new Set(given.disable)
  const tags = new Map<string, Tag>()

  if (given.enable?.length && !enabled)
    throw new TypeError('`lite` has no `enable`; pass the tags of `remark-kaku/tags` in `tags`')

  // A later declaration is laid over an earlier one of its name.
  const layers = [
    builtInTags,
    ...(given.extras ? extraLayers(given.tags) : []),
    enabled ?? {},
    given.tags ?? {}
  ]

  // `tags: {...ready}`, with all that `/tags` exports, also holds the function `callout`.
  const isTag = ([name, value]: [string, unknown]): boolean =>
    name !== 'callout' || typeof value !== 'function'

  for (const [name, declaration] of layers.flatMap(Object.entries).filter(isTag))
    tags.set(
      name,
      declare(name, withKeysInUse(declaration, given.tags?.[name], given), tags.get(name))
    )

  for (const tag of given.classes ? tags.values() : []) {
    const {name, element} = tag
    // An element that the user has made is theirs to style. A quote is a `figure` with its own class.
    if (name in builtInTags && !given.tags?.[name]?.element)
      tag.element = (...use) => addClasses(element(...use), name === 'quote' ? [name] : undefined)
  }

  if (dialect === 'mixed') disabled.add('strong').add('taskList')

  return {
    dialect,
    disabled,
    labels: withDefaultLabels(given.labels),
    tags,
    allowDangerousProtocol: !!given.allowDangerousProtocol,
    classes: !!given.classes,
    extras: !!given.extras,
    indent: !!given.indent
  }
}

/** Leave out each `extra` key, unless `extras` is on and the site has no key of that name on the tag. */
function withKeysInUse(
  declaration: TagDeclaration,
  own: TagDeclaration | undefined,
  {extras}: Options
): TagDeclaration {
  const keys = Object.entries(declaration?.keys ?? {})
  const taken = own === declaration ? [] : spellingsOf(own?.keys)
  const used = keys.filter(
    ([key, value]) => !declareValue(value).extra || (extras && !taken.includes(key))
  )

  return used.length < keys.length ? {...declaration, keys: Object.fromEntries(used)} : declaration
}
