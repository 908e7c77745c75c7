import {type Options, suiteOptions} from '../options.js'
import {splitSource} from '../parse/front-matter.js'
import {flavourOf} from '../safe-edit/document.js'
import {Draft} from '../safe-edit/draft.js'
import {replace} from '../safe-edit/edits.js'
import {check} from './index.js'

// Fixing a name shows the typos in its keys, and fixing those can make a tag of prose.
const mostPasses = 8

/** Apply the `expected` of each warning, outside others' syntax. A `suggestion` is never applied. */
export function fix(source: string, options: Options): string {
  const draft = new Draft(splitSource(source), flavourOf(options, suiteOptions(options)))

  for (let pass = 0; pass < mostPasses; pass++) {
    const before = draft.source.typed
    const edits = check(before, options).flatMap(({place, expected}) =>
      place && 'start' in place && expected?.length === 1
        ? replace(
            {start: Number(place.start.offset), end: Number(place.end.offset)},
            expected[0] as string
          )
        : []
    )
    if (edits.length === 0) break

    const {protectedIn} = draft.context

    draft.force(
      edits.filter((edit) => protectedIn(edit.start, edit.end).length === 0).map((edit) => [edit])
    )
    if (draft.source.typed === before) break
  }

  return draft.source.typed
}
