import {expect, marks, type Options, resolveSettings, type Settings} from 'kaku-language'
import type {Construct, Extension} from 'micromark-util-types'
import * as codes from './codes.js'
import {aside} from './construct/aside.js'
import {definitionList, itemStart, taskList} from './construct/entries.js'
import {literal} from './construct/literal.js'
import {longDefinition} from './construct/long-definition.js'
import {longForm} from './construct/long-form.js'
import {orderedList} from './construct/ordered-list.js'
import {notePage} from './construct/page.js'
import {paragraphStart} from './construct/paragraph-start.js'
import {rule} from './construct/rule.js'
import {strikethrough} from './construct/strikethrough.js'
import {tag} from './construct/tag.js'

/**
 * Create an extension for micromark to read Kaku.
 *
 * @returns A value for micromark's `extensions`.
 * @throws A `TypeError` that names a wrong option.
 */
export function kaku(options?: Options | null): Extension {
  return kakuWith(settingsForMicromark(options))
}

/** micromark has no file to put warnings on, and a build that counts on them must not pass in silence. */
export function settingsForMicromark(options: Options | null | undefined): Settings {
  const settings = resolveSettings(options)
  expect(
    settings.warnings !== 'error',
    '`warnings`',
    'left out, as micromark finds none; use remark-kaku'
  )
  return settings
}

/** `kaku` for settings from `kaku-language`. A bundle that imports only this has no checks of options. */
export function kakuWith(settings: Settings): Extension {
  const isKaku = settings.dialect === 'kaku'
  const long = longForm(settings)
  const asides = enabled('aside', aside(settings))
  const strikes = enabled('strikethrough', strikethrough(settings))
  const entries = enabled('definitionList', definitionList(settings))
  const heads = enabled('definitionList', longDefinition(settings))
  // An invisible mark may stand before any opener.
  const markCodes = Array.from(marks, (mark) => mark.charCodeAt(0))
  const entryCodes = [codes.questionMark, codes.fullWidthQuestionMark]

  return {
    // No list of constructs may be empty. micromark 2 would throw on one, before we can say which version is needed.
    document: {
      ...(isOn('orderedList') && {[codes.plusSign]: [orderedList]}),
      ...atCodes([codes.leftParenthesis, codes.lessThan, codes.leftCurlyBrace], [notePage]),
      ...atCodes(markCodes, [notePage, ...heads]),
      ...(isOn('definitionList') && atCodes(entryCodes, heads)),
      ...(isOn('taskList') && {[codes.leftSquareBracket]: [itemStart]})
    },
    contentInitial: {null: paragraphStart},
    flow: {
      [codes.leftParenthesis]: long,
      [codes.dash]: isKaku ? rule : [],
      [codes.lessThan]: enabled('aside', long),
      ...atCodes(entryCodes, entries),
      ...atCodes(markCodes, [long, ...entries]),
      [codes.leftSquareBracket]: enabled('taskList', taskList(settings)),
      [codes.leftCurlyBrace]: isKaku ? enabled('aside', long) : []
    },
    text: {
      [codes.leftParenthesis]: [tag(settings), literal],
      [codes.lessThan]: asides,
      [codes.leftCurlyBrace]: [...asides, literal],
      [codes.tilde]: [...strikes, literal]
    },
    insideSpan: {null: strikes},
    // The `kaku` dialect has no indented code, and turns off GFM's strikethrough, which would pair `1~2~3`.
    disable: {null: isKaku ? ['codeIndented', ...strikes.map(() => 'strikethrough')] : []}
  }

  function enabled(name: string, construct: Construct): Array<Construct> {
    return isOn(name) ? [construct] : []
  }

  function isOn(name: string): boolean {
    return !settings.disabled.has(name)
  }
}

function atCodes(
  list: Array<number>,
  constructs: Array<Construct>
): Record<number, Array<Construct>> {
  return Object.fromEntries(list.map((code) => [code, constructs]))
}
