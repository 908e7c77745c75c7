import {cases} from '../support/cases.js'
import {bracketedAddresses} from './addresses.js'
import {customTags, tags} from './custom-tags.js'
import {defaults, layouts, proseInBoth, proseInMixed, untrusted} from './defaults.js'
import {definitionLists} from './definition-lists.js'
import {extraKeys} from './extras.js'
import {nesting} from './nesting.js'
import {paragraphs} from './paragraphs.js'

function group(name, rows, options, dialects = ['mixed', 'kaku'], warns = undefined) {
  return dialects.flatMap((dialect) =>
    rows.map(([input, html]) => ({
      title: `${name}: ${JSON.stringify(input)} (${dialect})`,
      input,
      html,
      warns,
      options: {...options, dialect}
    }))
  )
}

/** Sources with their HTML. Each package that leads to HTML runs them all, on its own path. */
export const examples = [
  ...cases,
  ...group('nesting', nesting),
  ...group('paragraphs', paragraphs, {}, ['mixed']),
  ...group('custom tags', customTags, {tags}, ['mixed']),
  ...group('addresses', bracketedAddresses),
  ...group('defaults', [...defaults, ...layouts, ...proseInBoth], {}, undefined, false),
  ...group('defaults', proseInMixed, {}, ['mixed'], false),
  ...group('untrusted', untrusted, {}, undefined, true),
  ...group('definition lists', definitionLists),
  ...group('extras', extraKeys, {extras: true})
]
