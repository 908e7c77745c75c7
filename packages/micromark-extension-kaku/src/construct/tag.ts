import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'

import {resolveText} from '../resolve/text.js'
import {partner} from '../scan/outline.js'
import {readTag} from '../scan/tag.js'
import {nestingLimit, scopeOf} from '../scope.js'
import {describeTag} from '../tags/describe.js'
import type {Fault, Lookahead} from '../tokens.js'
import type {Settings} from '../types.js'
import {atLineStart} from './paragraph-start.js'
import {factoryPieces} from './pieces.js'
import {factoryRefused} from './refuse.js'
import {withTag} from './tag-lookahead.js'

/** `(name: value key: value)`, for every tag in the table. */
export function tag(settings: Settings): Construct {
  return {name: 'kakuTag', tokenize, resolveAll: resolveText}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this

    return withTag(self, effects, settings, decide, nok)

    function decide(text: Lookahead, open: number): State {
      const read =
        open >= text.refusedUntil && readTag(text.outline, open, settings, atLineStart(self))

      if (!read) return nok
      if ('reason' in read) return factoryRefused(effects, ok, read)

      const {syntax, pieces} = read
      const {depth, inLink} = scopeOf(self.parser)
      const {block, hasLink, linked} = describeTag(syntax, settings)
      const reason: Fault['reason'] | false =
        depth >= nestingLimit ? 'tooDeep' : inLink && hasLink && 'nestedLink'

      if (reason) {
        text.refusedUntil = partner(text.outline, open)
        return factoryRefused(effects, ok, {reason, tag: syntax.tag})
      }

      if (hasLink) deactivateLabels(self)

      return start

      function start(code: Code): State | undefined {
        const token = effects.enter('kakuTag')
        token._kakuTag = syntax
        token._kakuBlock = block
        token._kakuLinked = hasLink && linked
        return factoryPieces(self, effects, after, pieces, open, syntax)(code)
      }
    }

    function after(code: Code): State | undefined {
      effects.exit('kakuTag')
      return ok(code)
    }
  }
}

/** As in Markdown, brackets around a link cannot become one. */
function deactivateLabels({events}: TokenizeContext): void {
  for (let index = events.length - 1; index >= 0; index--) {
    const token = events[index]?.[1]
    // That tag has done the same for all that is before it.
    if (token?._kakuLinked) break
    if (token?.type === 'labelLink') token._inactive = true
  }
}
