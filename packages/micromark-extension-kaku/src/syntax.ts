import {type Options, resolveSettings, type Settings} from 'kaku-language'
import type {Construct, Extension} from 'micromark-util-types'
import * as codes from './codes.js'
import {aside} from './construct/aside.js'
import {definitionList} from './construct/definition-list.js'
import {literal} from './construct/literal.js'
import {longForm} from './construct/long-form.js'
import {orderedList} from './construct/ordered-list.js'
import {paragraphStart} from './construct/paragraph-start.js'
import {rule} from './construct/rule.js'
import {strikethrough} from './construct/strikethrough.js'
import {tag} from './construct/tag.js'
import {itemStart, taskList} from './construct/task-list.js'

/** Create an extension for micromark to read Kaku. */
export function kaku(options?: Options | null): Extension {
  return kakuWith(resolveSettings(options))
}

/** `kaku`, from settings. A bundle that has only this leaves the checks of options out. */
export function kakuWith(settings: Settings): Extension {
  const pure = settings.dialect === 'kaku'
  const long = longForm(settings)
  const asides = enabled('aside', aside(settings))
  const strikes = enabled('strikethrough', strikethrough(settings))

  return {
    document: {
      [codes.plusSign]: enabled('orderedList', orderedList),
      [codes.leftSquareBracket]: enabled('taskList', itemStart)
    },
    contentInitial: {null: paragraphStart},
    flow: {
      [codes.leftParenthesis]: long,
      [codes.dash]: pure ? rule : [],
      [codes.lessThan]: enabled('aside', long),
      [codes.questionMark]: enabled('definitionList', definitionList(settings)),
      [codes.leftSquareBracket]: enabled('taskList', taskList(settings)),
      [codes.leftCurlyBrace]: pure ? enabled('aside', long) : []
    },
    text: {
      [codes.leftParenthesis]: [tag(settings), literal],
      [codes.lessThan]: asides,
      [codes.leftCurlyBrace]: [...asides, literal],
      [codes.tilde]: [...strikes, literal]
    },
    insideSpan: {null: strikes},
    // GFM's strikethrough gives way to ours, which knows ranges.
    disable: {null: pure ? ['codeIndented', ...strikes.map(() => 'strikethrough')] : []}
  }

  function enabled(name: string, construct: Construct): Array<Construct> {
    return settings.disabled.has(name) ? [] : [construct]
  }
}
