// What we assume of micromark and it does not document. The names are those on the architecture page.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {micromark, parse, postprocess, preprocess} from 'micromark'
import {gfm} from 'micromark-extension-gfm'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import remarkMdx from 'remark-mdx'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {root} from '../../../test/support/command.js'

const chunks = (source, end = true) => preprocess()(source, undefined, end)
const flat = (source, ...extensions) => parse({extensions}).document().write(chunks(source))
const events = (source, ...extensions) => postprocess(flat(source, ...extensions))
const tokenOf = (list, type) => list.find((event) => event[1].type === type)?.[1]
const namesIn = (extension) =>
  ['flow', 'text'].flatMap((type) =>
    Object.values(extension[type] ?? {}).flatMap((list) => [list].flat().map(({name}) => name))
  )

/** An extension that calls `look` with the tokenizer at a character, and matches nothing. */
const spy = (type, character, look) => ({
  [type]: {
    [character.charCodeAt(0)]: {
      tokenize(_effects, _ok, nok) {
        look(this)
        return nok
      }
    }
  }
})

const assumptions = {
  'inner parsers'() {
    const list = flat('a')
    const chunk = list.find((event) => event[1].contentType)
    const tokenizer = parse().text()
    tokenizer.parser = parse({extensions: [{disable: {null: ['codeText']}}]})

    expect(tokenOf(tokenizer.write(chunks('`a`')), 'codeText')).toBeUndefined()
    expect(chunk[2].parser.text).toBeTypeOf('function')
    expect(micromark('(link: /a text: [b](/c))', {extensions: [kaku()]})).toContain('[b](/c)')
  },

  'the open block'() {
    const document = parse().document()
    document.write(chunks('> ```\n', false))

    expect(tokenOf(document.events, 'chunkFlow')._tokenizer.currentConstruct).toMatchObject({
      name: 'codeFenced',
      concrete: true
    })
  },

  'tokenized chunks'() {
    let visits = 0
    events(
      '<\n%\n>',
      kaku(),
      spy('flow', '%', () => visits++)
    )
    expect(visits).toBe(1)
  },

  'lazy lines'() {
    expect(flat('> a\nb\n> c')[0][2].parser.lazy).toMatchObject({2: true, 3: false})
  },

  'container tokens'() {
    expect(tokenOf(flat('- a'), 'listUnordered')._container).toBe(true)
    expect(tokenOf(events('> ? a : b\n\nc', kaku()), 'kakuDefinitionList').end.line).toBe(1)
  },

  'inactive labels'() {
    const deactivate = spy('text', '%', (context) => {
      tokenOf(context.events, 'labelLink')._inactive = true
    })
    expect(micromark('[%](b)', {extensions: [deactivate]})).toBe('<p>[%](b)</p>')
  },

  'points in chunks'() {
    const [, token, context] = events('abc').find((event) => event[1].type === 'data')
    const start = {...token.start, _bufferIndex: token.start._bufferIndex + 1}

    expect(context.sliceSerialize({start, end: token.end})).toBe('bc')
  },

  'paragraph offsets'() {
    const offsets = []
    const list = events(
      '>  a %',
      spy('text', '%', (context) => offsets.push(context.events[0][1].start.offset))
    )
    expect(offsets).toEqual([tokenOf(list, 'paragraph').start.offset])
  },

  'names of constructs'() {
    const [mdx] = unified().use(remarkMdx).freeze().data('micromarkExtensions')

    expect([parse().constructs, gfm(), mdx].flatMap(namesIn)).toEqual(
      expect.arrayContaining(
        'autolink emailAutolink gfmFootnoteCall gfmPotentialFootnoteCall htmlFlow labelStartLink mdxFlowExpression protocolAutolink strikethrough tasklistCheck wwwAutolink'.split(
          ' '
        )
      )
    )
  },

  "GFM's state"() {
    const list = events('[^b]: c', gfm())

    expect(list[0][2].parser.gfmFootnotes).toEqual(['B'])
  },

  "the compilers' data"() {
    const seen = {}
    const lookAtHtml = {
      enter: {
        codeFencedFence() {
          seen.tight ??= [...this.getData('tightStack')]
          seen.slurps ??= this.getData('slurpAllLineEndings')
        }
      }
    }
    const lookAtTree = {
      enter: {
        listItemMarker() {
          seen.expects = this.data.expectingFirstListItemValue
        }
      }
    }

    micromark('- a\n  ```\n  ```', {htmlExtensions: [lookAtHtml]})
    fromMarkdown('+ a', {extensions: [kaku()], mdastExtensions: [lookAtTree]})
    expect(seen).toEqual({tight: [true], slurps: true, expects: true})
    expect(micromark('+ a', {extensions: [kaku()], htmlExtensions: [kakuHtml()]})).toMatch(/^<ol>/)
  }
}

test.each(Object.keys(assumptions))('we assume: %s', (name) => assumptions[name]())

test('the architecture page lists each assumption', () => {
  const page = readFileSync(join(root, 'docs/maintainers/assumptions.md'), 'utf8')

  for (const name of Object.keys(assumptions)) expect(page).toContain(`| ${name} `)
})
