import {kaku} from 'micromark-extension-kaku'
import type {Point} from 'micromark-util-types'
import {bodyInPlace, splitSource} from '../document/front-matter.js'
import {hostExtensions} from '../document/host-syntax.js'
import {tokenize} from '../document/tokenize.js'
import {type Options, suiteOptions} from '../options.js'

export interface Change {
  /** The name that turns it off in `disable`. */
  name: string
  line: number
  column: number
}

/** Find each place in Markdown that `remarkKaku` would render differently. */
export function audit(source: string, options: Options): Array<Change> {
  const host = hostExtensions(options)
  const hasGfm = host.some(({insideSpan}) =>
    insideSpan?.null?.some((span) => 'name' in span && span.name === 'strikethrough')
  )
  const events = tokenize(bodyInPlace(splitSource(source)), [
    ...host,
    kaku(suiteOptions({...options, dialect: 'mixed'}))
  ])
  const changes: Array<Change> = []
  let lastMarker: Point | undefined

  for (const [index, [kind, token, context]] of events.entries()) {
    if (kind === 'exit') continue

    if (token.type === 'kakuMarker') lastMarker = token.start
    else if (token.type === 'kakuTag') add(token._kaku?.reading.tag?.name as string, token.start)
    else if (token.type === 'kakuAside') add('aside', token.start)
    else if (token.type === 'kakuDefinitionTerm') add('definitionList', lastMarker ?? token.start)
    else if (token.type === 'strikethrough' && !hasGfm) add('strikethrough', token.start)
    else if (token.type === 'listOrdered') {
      const prefix = events[index + 1]?.[1] ?? token
      if (context.sliceSerialize(prefix).startsWith('+')) add('orderedList', token.start)
    }
  }

  return changes

  function add(name: string, {line, column}: Point): void {
    changes.push({name, line, column})
  }
}
