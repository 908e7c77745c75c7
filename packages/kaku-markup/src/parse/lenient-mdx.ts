// Docusaurus reads two things that MDX itself refuses: `<!-- truncate -->`, and the `{#id}` of a heading.
import {htmlFlow, htmlText} from 'micromark-core-commonmark'
import type {Construct, Extension, State} from 'micromark-util-types'
import remarkMdx from 'remark-mdx'
import type {Processor} from 'unified'

const commentStart = literal('<!--')

const syntax: Extension = {
  flow: {['<'.charCodeAt(0)]: onlyComments(htmlFlow)},
  text: {['<'.charCodeAt(0)]: onlyComments(htmlText), ['{'.charCodeAt(0)]: literal('{#')}
}

/** remark-mdx, with those two. micromark tries the later extension first. */
export function remarkLenientMdx(this: Processor): undefined {
  remarkMdx.call(this)
  this.data().micromarkExtensions?.push(syntax)
}

/** A construct of raw HTML, for comments alone. MDX turns the whole construct off by its name, so this has none. */
function onlyComments({name: _, ...html}: Construct): Construct {
  return {
    ...html,
    tokenize(effects, ok, nok) {
      return effects.check(commentStart, html.tokenize.call(this, effects, ok, nok), nok)
    }
  }
}

/** A construct that takes these characters as text. */
function literal(characters: string): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let index = 0

      const next: State = (code) => {
        if (code !== characters.charCodeAt(index)) return nok(code)
        if (index === 0) effects.enter('data')
        effects.consume(code)
        if (++index < characters.length) return next

        effects.exit('data')
        return ok
      }

      return next
    }
  }
}
