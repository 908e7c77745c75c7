// A site's own tags: the source, and its HTML.
import {defineTag, h} from 'kaku-language'
import example from '../../examples/custom-tags/kaku.config.js'

export const tags = {
  ...example.tags,
  kbd: defineTag({value: 'markup', element: 'kbd'}),
  note: defineTag({
    value: 'markup',
    keys: {title: {kind: 'markup', required: true}, more: 'address'},
    block: true,
    element: (text, {title, more}) =>
      h(
        'section',
        {dataMore: more},
        title && h('h2', {}, more ? h('a', {href: more}, title) : title),
        text
      )
  }),
  forgetful: defineTag({value: 'string', keys: {text: 'markup'}, element: () => h('br')})
}

export const customTags = [
  [
    '(youtube: a title: "B")',
    '<iframe src="https://www.youtube-nocookie.com/embed/a" title="&quot;B&quot;"></iframe>'
  ],
  ['a (youtube: b) c', '<p>a (youtube: b) c</p>'],
  ['(link: /a text: b target: _blank)', '<p><a href="/a" target="_blank">b</a></p>'],
  [
    '(image: a.png alt: A link: /b class: c d)',
    '<p><a href="/b"><img src="a.png" alt="A" class="c d"></a></p>'
  ],
  [
    '(image: a.png alt: A caption: _C_ link: javascript:b)',
    '<figure><a href=""><img src="a.png" alt="A"></a><figcaption><em>C</em></figcaption></figure>'
  ],
  ['Press (kbd: _Esc_).', '<p>Press <kbd><em>Esc</em></kbd>.</p>'],
  ['a (note: b title: C) d', '<p>a</p><section><h2>C</h2>b</section><p>d</p>'],
  [
    '(note: title: [C](/c)\n+ a\nmore: /b\n)',
    '<section data-more="/b"><h2><a href="/b">[C](/c)</a></h2><ol><li>a</li></ol></section>'
  ],
  ['(forgetful: a text: kept)', '<p><span><br>kept</span></p>']
]
