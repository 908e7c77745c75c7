// The richer definition lists of `extras`: the source, and its HTML.
export const dl = (...parts) => `<dl>${parts.join('')}</dl>`
export const dt = (text) => `<dt>${text}</dt>`
export const dd = (text) => `<dd>${text}</dd>`
export const p = (text) => `<p>${text}</p>`
export const ab = dt('a') + dd('b')
export const aBlock = dt('a') + dd(p('b'))

export const definitionLists = [
  // Further terms.
  ['? x\n? _y_\n? a : b', dl(dt('x'), dt('<em>y</em>'), ab)],
  ['? a : b\n? x\n? a : b', dl(ab, dt('x'), ab)],
  ['text\n? x\n? a : b', p('text') + dl(dt('x'), ab)],
  ['- i\n? x\n? a : b', `<ul><li>i</li></ul>${dl(dt('x'), ab)}`],
  ['> q\n? x\n? a : b', `<blockquote><p>q</p></blockquote>${dl(dt('x'), ab)}`],
  ['> - ? x\n>   ? a : b', `<blockquote><ul><li>${dl(dt('x'), ab)}</li></ul></blockquote>`],
  ['? x\n\n? a : b', p('? x') + dl(ab)],
  ['? x\ny\n? a : b', p('? x y') + dl(ab)],
  ['? a : b\n? x', dl(dt('a'), dd('b ? x'))],
  ['> ? x\n? a : b', `<blockquote><p>? x</p></blockquote>${dl(ab)}`],
  ['? x :\n? a : b', p('? x :') + dl(ab)],
  // Further definitions.
  ['? a : b\n? : c\nd\n? : 1 : 3', dl(ab, dd('c d'), dd('1 : 3'))],
  ['? x\n? : : c', dl(dt('x'), dt(':'), dd('c'))],
  ['? : c', p('? : c')],
  ['? a : b\n\n? : c', dl(ab) + p('? : c')],
  ['> ? a : b\n? : c', `<blockquote>${dl(dt('a'), dd('b ? : c'))}</blockquote>`],
  // Blocks.
  ['? a :\n  b', dl(aBlock)],
  ['? a:\n\n    b', dl(aBlock)],
  ['? a :\n  b\nlazy\n\n  + c\n\nd', dl(dt('a'), dd(`${p('b lazy')}<ol><li>c</li></ol>`)) + p('d')],
  ['? a :\n  2. b', dl(dt('a'), dd('<ol start="2"><li>b</li></ol>'))],
  ['? a :\n  ```\n  ? b : c\n  ```', dl(dt('a'), dd('<pre><code>? b : c\n</code></pre>'))],
  [
    '? x\n? a :\n  b\n? : c\n? :\n  d\n? y\n? a : b',
    dl(dt('x'), aBlock, dd('c'), dd(p('d')), dt('y'), ab)
  ],
  ['? a : b\n? :\n  c\n\n? a :\n  b\n\n? a : b', dl(ab, dd(p('c')), aBlock, ab)],
  ['? x :\n  ? a :\n    b\n  ? : c\n? : d', dl(dt('x'), dd(dl(aBlock, dd('c'))), dd('d'))],
  ['> ? a :\n>\n>   b\n> ? a : b', `<blockquote>${dl(aBlock, ab)}</blockquote>`],
  [
    '- ? a :\n    b\n\n    c\n- d',
    `<ul><li>${dl(dt('a'), dd(p('b') + p('c')))}</li><li>d</li></ul>`
  ],
  [
    '(details: summary: s\n? [a] :\n  b\n)\n\n[a]: /u',
    `<details><summary>s</summary>${dl(dt('<a href="/u">a</a>'), dd(p('b')))}</details>`
  ],
  ['? a :', p('? a :')],
  ['text\n? a :\n b', p('text ? a : b')],
  ['? a :\n- b', `${p('? a :')}<ul><li>b</li></ul>`],
  ['> ? a :\n  b', `<blockquote>${p('? a : b')}</blockquote>`],
  ['? :\n  b', p('? : b')],
  ['? a\\:\n  b', p('? a: b')]
]
