import parser, {render} from 'kaku-markup'
import {render as renderQuickly} from 'kaku-markup/render'
import {describe, expect, test} from 'vitest'
import {quickRenderer} from '../../dist/render/quick.js'

describe('render', () => {
  test('is the default export, in the kaku dialect', () => {
    expect(['*a*'].map(parser)).toEqual(['<p><strong>a</strong></p>'])
  })

  describe.each([
    ['with no tree', {}],
    ['with a tree', {remarkPlugins: [() => undefined]}]
  ])('%s', (_, options) => {
    test.each([
      ['---\ntitle: a\n---\nb', {}, '<p>b</p>'],
      ['\ufeff--- \r\na: b\r\n--- \r\nc\r\n', {}, '<p>c</p>'],
      ['---\n- a', {}, '<li>a</li>'],
      ['a <i>b', {}, /^<p>a &(lt|#x3C);i(&gt;|>)b<\/p>$/],
      ['a <i>b', {allowDangerousHtml: true}, '<p>a <i>b</p>'],
      ['[a](tel:1) [b](JavaScript:c)', {}, '<p><a href="tel:1">a</a> <a href="">b</a></p>'],
      ['[b](javascript:c)', {allowDangerousProtocol: true}, 'href="javascript:c"'],
      ['| a |\n| - |', {}, '<th>a</th>'],
      ['| a |\n| - |', {gfm: false}, '<p>| a |'],
      ['A[^1]\n\n[^1]: Note.', {}, 'data-footnote-ref'],
      ['- [x] a', {}, 'type="checkbox"']
    ])('%j %j', (source, more, html) => {
      expect(render(source, {...options, ...more})).toMatch(html)
      expect(render(source, {...options, ...more})).not.toContain('title')
    })
  })

  test.each([
    ['HTML Tips & tricks', 'html-tips--tricks', 'html-tips-tricks'],
    ['JavaScript in 2020', 'javascript-in-2020', 'java-script-in-2020'],
    ['XMLHttpRequest', 'xmlhttprequest', 'xml-http-request'],
    ['CSS3 and h1', 'css3-and-h1', 'c-s-s-3-and-h1'],
    ['Café noir', 'café-noir', 'caf-noir'],
    ["What's new?", 'whats-new', 'what-s-new'],
    ['書く', '書く', '書く'],
    ['?', 'section', 'section']
  ])('the ids of %j', (heading, github, original) => {
    for (const [headingIds, id] of Object.entries({github, original})) {
      const html = render(`# ${heading}\n# ${heading}`, {headingIds})
      expect([...html.matchAll(/id="(.*?)"/g)].map((match) => match[1])).toEqual([id, `${id}-1`])
    }
  })

  test('permalinks', () => {
    expect(render('# a', {permalinks: true})).toBe(
      '<h1 id="a">a <a href="#a" class="permalink" aria-label="Link to “a”">#</a></h1>'
    )
  })

  test('lazy and responsive images', () => {
    const options = {lazyImages: true, responsiveImages: {widths: [4, 8], formats: ['webp', 'jpg']}}

    expect(render('(image: a/b.png?c alt: B)', options)).toBe(
      '<p><picture><source type="image/webp" srcset="a/b-4.webp?c 4w, a/b-8.webp?c 8w" sizes="100vw" /><source type="image/jpeg" srcset="a/b-4.jpg?c 4w, a/b-8.jpg?c 8w" sizes="100vw" /><img src="a/b.png?c" alt="B" loading="lazy" /></picture></p>'
    )
    expect(render('![a](https://example.com/a.png) ![b](b.svg)', options)).not.toContain('picture')
  })

  test('plugins, whose own HTML is kept', () => {
    const remarkPlugins = [() => (tree) => void tree.children.push({type: 'html', value: '<hr>'})]
    const rehypePlugins = [() => (tree) => void Object.assign(tree.children[0], {tagName: 'div'})]
    expect(render('a', {remarkPlugins, rehypePlugins})).toBe('<div>a</div>\n<hr>')
  })

  test('many lists come out whole', () => {
    expect(render('+ a\n> b\n\nc\n\n'.repeat(300))).toBe(
      Array(300).fill(render('+ a\n> b\n\nc')).join('\n')
    )
  })

  test.each([
    [undefined, {}, 'the source to be a string'],
    ['a', {html: true}, 'Unknown option `html`'],
    ['a', {html: () => {}}, 'Unknown option `html`'],
    ['a', {headingIds: 'kebab'}, 'github, original'],
    ['a', {responsiveImages: {widths: [0]}}, 'whole numbers']
  ])('refuses %j %j', (source, options, message) => {
    expect(() => render(source, options)).toThrow(message)
  })
})

test('the same options reuse their engine, and changed ones do not', () => {
  let page = 0
  const labels = () => ({aside: `Aside ${page}`})
  const tags = {b: {value: 'markup', element: 'b'}}
  const options = {tags, labels}

  expect(render('(b: a)', options)).toBe('<p><b>a</b></p>')
  tags.b.element = 'i'
  expect(render('(b: a)', options)).toBe('<p><i>a</i></p>')
  page++
  expect(render('< a >', options)).toContain('Aside 1')
  expect(quickRenderer({tags: {b: {...tags.b}}, labels})).toBe(quickRenderer(options))
})

test('`kaku-markup/render` gives the same HTML, and refuses plugins', () => {
  const source = '*a* (link: /b text: c)[^d]\n\n[^d]: e'

  expect(renderQuickly(source)).toBe(render(source))
  expect(() => renderQuickly(source, {remarkPlugins: [() => {}]})).toThrow('runs none')
})
