import {addClasses} from './element/classes.js'
import {withDefaultLabels} from './labels.js'
import {builtInTags} from './tags/built-in.js'
import {declareTag} from './tags/declare.js'
import {extraLayers} from './tags/extras.js'
import type {Options, Settings, Tag} from './types.js'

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

  for (const [name, declaration] of layers.flatMap(Object.entries))
    tags.set(name, declare(name, declaration, tags.get(name)))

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
