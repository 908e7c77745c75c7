import {asciiAlphanumeric} from 'micromark-util-character'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {colon, dash} from '../codes.js'
import {resolveText} from '../resolve/text.js'
import {partner} from '../scan/outline.js'
import {readTag} from '../scan/tag.js'
import {nestingLimit, scopeOf} from '../scope.js'
import {describeTag} from '../tags/describe.js'
import type {Fault, TextState} from '../tokens.js'
import type {Settings} from '../types.js'
import {withText} from './lookahead.js'
import {atLineStart} from './paragraph-start.js'
import {factoryPieces} from './pieces.js'
import {factoryRefused} from './refuse.js'

/** `(name: value key: value)`, for every tag in the table. */
export function tag(settings: Settings): Construct {
  const opener = tagOpener(settings)

  return {name: 'kakuTag', tokenize, resolveAll: resolveText}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this

    return effects.check(opener, (code) => withText(self, effects, decide)(code), nok)

    function decide(text: TextState, open: number): State {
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
        effects.enter('kakuTag', {
          _kakuTag: syntax,
          _kakuBlock: block,
          _kakuLinked: hasLink && linked
        })
        return factoryPieces(self, effects, after, pieces, open, syntax.strays)(code)
      }
    }

    function after(code: Code): State | undefined {
      effects.exit('kakuTag')
      return ok(code)
    }
  }
}

/** `(name:`. Most parentheses stop here, before anything looks further. */
export function tagOpener(settings: Settings): Construct {
  return {partial: true, tokenize}

  function tokenize(effects: Effects, ok: State, nok: State): State {
    let name = ''

    return start

    function start(code: Code): State | undefined {
      effects.enter('kakuLookahead')
      effects.consume(code)
      return inside
    }

    function inside(code: Code): State | undefined {
      if (asciiAlphanumeric(code) || code === dash) {
        name += String.fromCharCode(code as number)
        effects.consume(code)
        return inside
      }

      effects.exit('kakuLookahead')
      return code === colon && settings.tags.has(name.toLowerCase()) ? ok(code) : nok(code)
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
