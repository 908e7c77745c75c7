import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {cases} from '../support/cases.js'
import {root, run} from '../support/command.js'
import {normalize} from '../support/html.js'
import {createSite} from '../support/site.js'

const {dependencies} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** Evaluate an expression for each case, or once, with the packages of a site. */
function evaluate(site, expression) {
  site.write('cases.json', JSON.stringify(cases))
  site.write(
    'main.js',
    `import {readFileSync} from 'node:fs'
    import * as markup from 'kaku-markup'
    import rehypeStringify from 'rehype-stringify'
    import {remark} from 'remark'
    import remarkGfm from 'remark-gfm'
    import remarkKaku from 'remark-kaku'
    import remarkRehype from 'remark-rehype'
    const cases = JSON.parse(readFileSync('cases.json'))
    const html = (source, options, ...more) => String(remark().use(more).use(remarkKaku, options)
      .use(remarkRehype, {allowDangerousHtml: true}).use(rehypeStringify, {allowDangerousHtml: true}).processSync(source))
    const write = (source, options) => String(remark().use(remarkKaku, options).processSync(source))
    const attempt = (action) => { try { return action() } catch (error) { return error.message } }
    console.log(JSON.stringify(${expression}))`
  )
  return JSON.parse(run(site.path(), process.execPath, ...(site.flags ?? []), 'main.js'))
}

function expectCases(site, expression) {
  const results = evaluate(site, `cases.map(({input, options}) => ${expression})`)
  expect(results.map((html) => normalize(html))).toEqual(cases.map(({html}) => normalize(html)))
}

describe('the oldest version in each of our ranges', () => {
  const oldest = Object.entries(dependencies).map(([name, range]) => `${name}@${range.slice(1)}`)
  const site = createSite(['--save-exact', ...oldest, 'remark@15.0.0'])

  // Without this condition, Node loads bundles that hold their own copies of some libraries.
  site.flags = ['--conditions=development']

  test('reads, writes, renders and formats', () => {
    expectCases(site, 'html(write(input, options), options)')
    expectCases(site, 'markup.render(markup.format(input, options), {gfm: false, ...options})')
  })
})

describe.each(['2.1.0', '2.1.2'])(
  'a host with mdast-util-to-markdown %s and GFM 2.0',
  (version) => {
    const overrides = {
      'remark-stringify': {'mdast-util-to-markdown': version},
      'micromark-extension-gfm-autolink-literal': '2.0.0',
      'micromark-extension-gfm': {
        'micromark-extension-gfm-footnote': '2.0.0',
        'micromark-extension-gfm-strikethrough': '2.0.0'
      }
    }
    const site = createSite(
      ['remark@15', 'remark-gfm@4', 'remark-rehype@11', 'rehype-stringify@10'],
      {
        'package.json': JSON.stringify({type: 'module', overrides})
      }
    )

    test('keeps emphasis inside a word', () => {
      const tree = {
        type: 'paragraph',
        children: [
          {type: 'emphasis', children: [{type: 'text', value: 'Python'}]},
          {type: 'text', value: 's'}
        ]
      }
      const options = "{dialect: 'kaku'}"

      expect(
        site
          .list('node_modules')
          .filter((path) => path.endsWith('mdast-util-to-markdown/package.json'))
          .map((path) => JSON.parse(site.read(`node_modules/${path}`)).version)
      ).toContain(version)
      expect(
        evaluate(
          site,
          `html(remark().use(remarkKaku, ${options}).stringify(${JSON.stringify({type: 'root', children: [tree]})}), ${options})`
        )
      ).toBe('<p><em>Python</em>s</p>')
      expectCases(site, 'html(write(input, options), options)')
    })

    test('puts no link in a link, and knows ranges', () => {
      expect(
        evaluate(
          site,
          "html('(link: https://a.com text: www.a.com) 2~3 4~5', {dialect: 'kaku'}, remarkGfm)"
        )
      ).toBe('<p><a href="https://a.com">www.a.com</a> 2~3 4~5</p>')
    })
  }
)

describe('hosts that cannot work', () => {
  const site = createSite(['remark@13', 'markdown-it-ts'])
  const attempt = (code) => () =>
    run(site.path(), process.execPath, '--input-type=module', '-e', code)

  test.each(['? a : b', '(quote:\na\n)'])(
    'remark 13 is told the version that %j needs',
    (source) => {
      const imports = "import remark from 'remark'; import kaku from 'remark-kaku'"
      expect(attempt(`${imports}; remark().use(kaku).parse(${JSON.stringify(source)})`)).toThrow(
        'Error: Kaku needs remark 14'
      )
    }
  )

  test('markdown-it-ts is told so', () => {
    const imports = "import create from 'markdown-it-ts'; import kaku from 'markdown-it-kaku'"
    expect(attempt(`${imports}; create().use(kaku)`)).toThrow('markdown-it-ts does not work')
  })
})

describe('remark 14', () => {
  const site = createSite(['remark@14', 'remark-gfm@3', 'remark-rehype@10', 'rehype-stringify@9'])

  test('reads, and names the version that writing needs', () => {
    expect(evaluate(site, "html('+ a')")).toBe('<ol>\n<li>a</li>\n</ol>')
    expectCases(site, 'html(input, options)')
    expect(evaluate(site, "attempt(() => write('+ a'))")).toContain('as in remark 15')
  })
})
