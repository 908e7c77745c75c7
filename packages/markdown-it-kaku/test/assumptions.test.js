// What we assume of markdown-it and it does not document. The names are those on the architecture page.
import {readFileSync} from 'node:fs'
import footnote from 'markdown-it-footnote'
import {describe, expect, test} from 'vitest'
import {finishSpecialText} from '../dist/special-text.js'
import {engines} from './engines.js'

/** Parse with a rule that never matches, and give what `look` returns each time that it is asked at a `%`. */
function seenInline(md, source, look) {
  const seen = []

  md.inline.ruler.before('text', 'spy', (state, silent) => {
    if (state.src[state.pos] === '%') seen.push(look(state, silent))
    return false
  })
  md.parse(source, {})
  return seen
}

/** The same for a block rule, at a line that starts with `%`. */
function seenInBlocks(md, source, look) {
  const seen = []

  md.block.ruler.before('table', 'spy', (state, line) => {
    if (state.src[state.bMarks[line] + state.tShift[line]] === '%') seen.push(look(state, line))
    return false
  })
  md.parse(source, {})
  return seen
}

const assumptions = {
  'names of rules'(md) {
    const names = (ruler) => ruler.__rules__.filter(({enabled}) => enabled).map(({name}) => name)
    const inOrder = (ruler, wanted) =>
      expect(names(ruler).filter((name) => wanted.includes(name))).toEqual(wanted)

    inOrder(md.core.ruler, ['block', 'inline'])
    inOrder(md.block.ruler, [
      'table',
      'code',
      'fence',
      'blockquote',
      'list',
      'lheading',
      'paragraph'
    ])
    inOrder(md.inline.ruler, ['strikethrough', 'link', 'autolink'])
    inOrder(md.inline.ruler2, ['balance_pairs', 'emphasis'])
  },

  'the text rule'(md) {
    let pending

    md.inline.ruler.before('autolink', 'spy', (state) => {
      if (state.src[state.pos] === ':') pending = state.pending
      return false
    })
    md.parse('a (link: b)', {})
    expect(pending).toBe('a (link')
  },

  'the text of a link'(md) {
    const seen = seenInline(md, '[%](a)', ({src, posMax, level, linkLevel}, silent) =>
      silent ? 'silent' : [src[posMax], level, linkLevel ?? 1]
    )
    expect(seen).toEqual(['silent', [']', 1, 1]])
  },

  'children of inline tokens'(md) {
    let children

    md.core.ruler.before('inline', 'mark', ({tokens, Token}) => {
      children = tokens[1].children
      children.push(new Token('mark', '', 0))
    })
    expect(seenInline(md, '%', ({tokens}) => tokens === children)).toEqual([true])
    expect(children.map(({type}) => type)).toEqual(['mark', 'text'])
  },

  'lists of delimiters'(md) {
    let sizes

    md.inline.ruler2.before('balance_pairs', 'spy', ({delimiters, tokens_meta: metas}) => {
      sizes = [delimiters, ...metas.flatMap((meta) => (meta ? [meta.delimiters] : []))].map(
        ({length}) => length
      )
    })
    md.parse('_a [**b**](c)', {})
    expect(sizes).toEqual([1, 4])
  },

  'special text'(md) {
    // Where this rule is missing, as in markdown-it 12, `special-text.ts` does its work.
    if (!md.core.ruler.__rules__.some(({name}) => name === 'text_join'))
      md.core.ruler.push('ours', finishSpecialText)
    md.set({typographer: true, linkify: true})
    md.core.ruler.after('inline', 'protect', ({tokens}) => {
      tokens[1].children[0].type = 'text_special'
    })
    expect(md.render('a--b')).toBe('<p>a--b</p>\n')
  },

  'marks of lines'(md) {
    const look = (state, line) => [
      state.bMarks[line],
      state.sCount[line],
      state.blkIndent,
      state.listIndent
    ]
    expect(seenInBlocks(md, '> -  %', look)).toEqual([[2, 3, 3, 0]])
  },

  'lazy lines in quotes'(md) {
    expect(seenInBlocks(md, '> %\na', (state, line) => state.sCount[line + 1])).toEqual([-1])
  },

  'state of a parse'(md) {
    const env = {}

    md.use(footnote).parse('[a]: /b\n\n[^c]: d', env)
    // A survey copies `env`, so it shares only objects with the real parse. Counters, such as `referenceBudget`, are its own.
    const shared = Object.keys(env).filter((name) => typeof env[name] === 'object')
    expect(shared.sort()).toEqual(['footnotes', 'references'])
  },

  'the nesting limit'(md) {
    md.set({maxNesting: 3})
    expect(md.render('>> a')).toContain('<p>a</p>')
    expect(md.render('>>> a')).not.toContain('<p>')
  }
}

describe.each(engines)('we assume of %s', (_, Engine) => {
  test.each(Object.keys(assumptions))('%s', (name) => assumptions[name](new Engine()))
})

test('the architecture page lists each assumption', () => {
  const page = readFileSync(
    new URL('../../../docs/maintainers/assumptions.md', import.meta.url),
    'utf8'
  )

  for (const name of Object.keys(assumptions)) expect(page).toContain(`| ${name} `)
})
