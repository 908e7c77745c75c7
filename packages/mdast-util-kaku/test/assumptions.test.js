// What we assume of mdast-util-to-markdown and it does not document. The names are those on the
// architecture page.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {defaultHandlers, toMarkdown} from 'mdast-util-to-markdown'
import {remark} from 'remark'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {expect, test} from 'vitest'
import {root} from '../../../test/support/command.js'

/** Options that call `prepare` with the state, before anything is written. */
const withState = (prepare) => ({
  handlers: {
    root(node, parent, state, info) {
      prepare(state)
      return defaultHandlers.root(node, parent, state, info)
    }
  }
})
const write = (source, prepare) => toMarkdown(fromMarkdown(source), withState(prepare))

function stateWith(...plugins) {
  let result
  const settings = withState((state) => {
    result = state
  })

  remark().use({plugins, settings}).processSync('')
  return result
}

const assumptions = {
  'replaced methods'() {
    const text = write('> a', (state) => {
      for (const name of ['containerFlow', 'containerPhrasing', 'safe']) {
        const method = state[name].bind(state)
        state[name] = (...parameters) => `${name}(${method(...parameters)})`
      }
    })

    expect(text).toBe('containerFlow(> containerFlow(containerPhrasing(safe(a))))\n')
  },
  'live settings'() {
    const text = write('* a%', (state) => {
      state.options.bullet = '-'
      state.unsafe = [...state.unsafe, {character: '%'}]
    })

    expect(text).toBe('- a\\%\n')
    expect(toMarkdown(fromMarkdown('* a%'))).toBe('* a%\n')
  },
  bullets() {
    const [list] = fromMarkdown('* a').children
    const state = stateWith()
    const info = {before: '\n', after: '\n', now: {line: 1, column: 1}, lineShift: 0}

    state.bulletCurrent = '+'
    expect(state.containerFlow(list, info)).toBe('+ a')
    state.bulletLastUsed = '*'
    expect(state.handle(list, {type: 'root'}, state, info)).toBe('- a')
    expect(state.bulletLastUsed).toBe('-')
  },
  'the stack of constructs'() {
    const inside = new Map()

    write('[a](b "c") [d](<e f>) [g][h]\n\n[h]: i', (state) => {
      state.safe = (value) => {
        if (!inside.has(value)) inside.set(value, state.stack.at(-1))
        return value
      }
    })

    expect(['b', 'c', 'e f', 'h'].map((value) => inside.get(value))).toEqual([
      'destinationRaw',
      'titleQuote',
      'destinationLiteral',
      'reference'
    ])
  },
  "other plugins' syntax"() {
    const hasBareDollar = ({unsafe}) =>
      unsafe.some(
        ({character, after, inConstruct}) =>
          character === '$' && !after && inConstruct === 'phrasing'
      )

    expect(stateWith(remarkMdx).handlers).toHaveProperty('mdxTextExpression')
    expect(stateWith(remarkMath).handlers).toHaveProperty('inlineMath')
    expect(hasBareDollar(stateWith(remarkMath))).toBe(true)
    expect(hasBareDollar(stateWith([remarkMath, {singleDollarTextMath: false}]))).toBe(false)
  }
}

test.each(Object.keys(assumptions))('we assume: %s', (name) => {
  assumptions[name]()
  expect(readFileSync(join(root, 'docs/maintainers/assumptions.md'), 'utf8')).toContain(
    `| ${name} `
  )
})
