// Constructs in each other: the source, and its HTML.
const quote = (text) => `<figure><blockquote>${text}</blockquote></figure>`
const details = (body) => `<details><summary>S</summary>${body}</details>`
const figure = '<figure><img src="a.png" alt="A"><figcaption>C</figcaption></figure>'
const captioned = '(image: a.png alt: A figcaption: C)'

export const nesting = [
  // Blocks, wherever they stand.
  [`**a ${captioned} b**`, `<p><strong>a</strong></p>${figure}<p><strong>b</strong></p>`],
  [`a _~${captioned}~_\tb`, `<p>a</p>${figure}<p>b</p>`],
  [`a [${captioned}](/b) c`, `<p>a</p><div><a href="/b">${figure}</a></div><p>c</p>`],
  [`(link: /b text: ${captioned})`, `<div><a href="/b">${figure}</a></div>`],
  [`a <b>${captioned}</b>`, `<div>a <b>${figure}</b></div>`],
  [`# a ${captioned}`, `<h1>a ${figure}</h1>`],
  [`a  \n${captioned}\\\nb`, `<p>a</p>${figure}<p>b</p>`],
  [`![a ${captioned}](b.png)`, '<p><img src="b.png" alt="a AC"></p>'],
  ['# < a >', '<h1>&lt; a &gt;</h1>'],
  ['< a >\n===', '<h1>&lt; a &gt;</h1>'],
  // No link in a link.
  ['[a (link: /b text: B) c](/d)', '<p>[a <a href="/b">B</a> c](/d)</p>'],
  [
    '(link: /a text: [b](/c) <https://d.example>)',
    '<p><a href="/a">[b](/c) &lt;https://d.example&gt;</a></p>'
  ],
  ['(link: /a text: (link: /b text: B))', '<p><a href="/a">(link: /b text: B)</a></p>'],
  // Values.
  ['(link: /a\r\ntext: b\r\nc)', '<p><a href="/a">b c</a></p>'],
  ['> (link:\t/a\ttext:\tb\n>\tc)', '<blockquote><p><a href="/a">b c</a></p></blockquote>'],
  ['(link: /a\\, text: b)', '<p><a href="/a,">b</a></p>'],
  [
    '(video: a b.mp4, g)',
    '<p><video autoplay playsinline loop muted preload="metadata" src="a%20b.mp4" type="video/mp4"></video></p>'
  ],
  ['(link: java&#9;script:a text: b)', '<p><a href="">b</a></p>'],
  ['(link: &#1;vbscript:a text: b)', '<p><a href="">b</a></p>'],
  ['(image: data:image/svg+xml,a alt: b)', '<p><img src="" alt="b"></p>'],
  [
    '(quote: a link: file:///b)',
    '<figure><blockquote cite="">a</blockquote><figcaption><a href="">file:///b</a></figcaption></figure>'
  ],
  ['(constructor: a text: b)', '<p>(constructor: a text: b)</p>'],
  // Lists.
  ['1. a\n   + b\n2. c', '<ol><li>a<ol><li>b</li></ol></li><li>c</li></ol>'],
  [
    '> ? a : b\n? c : d',
    '<blockquote><dl><dt>a</dt><dd>b</dd></dl></blockquote><dl><dt>c</dt><dd>d</dd></dl>'
  ],
  ['> ? a : b\nc', '<blockquote><dl><dt>a</dt><dd>b c</dd></dl></blockquote>'],
  ['? a : b\n(quote: c)', `<dl><dt>a</dt><dd>b</dd></dl>${quote('c')}`],
  ['? a : b\n===', '<dl><dt>a</dt><dd>b ===</dd></dl>'],
  // Long forms.
  [
    '(details: summary: S\n<\na\n)\nb',
    `${details('<aside><p>Side note</p><p>a</p></aside>')}<p>b</p>`
  ],
  [
    '<\n(quote:\n> a\n>\n> b\n\n>\nc',
    `<aside><p>Side note</p>${quote('<blockquote><p>a</p><p>b</p></blockquote>')}</aside><p>c</p>`
  ],
  [
    '(details: summary: S\n<\n```\n)\n```\n>\n)',
    details('<aside><p>Side note</p><pre><code>)\n</code></pre></aside>')
  ],
  [
    '(details: summary: S\n<\n(quote:\n```\n>\n```\n\na\n)\n>\n)',
    details(`<aside><p>Side note</p>${quote('<pre><code>&gt;\n</code></pre><p>a</p>')}</aside>`)
  ],
  [
    '(details: summary: S\n<\n(image: a.png\nalt: A figcaption: C\n)\n>\n)',
    details(`<aside><p>Side note</p>${figure}</aside>`)
  ],

  ['<\n\u00a0>\n>', '<aside><p>Side note</p><p>\u00a0&gt;</p></aside>'],
  ['(link: /a text: b\n1 ) c', '<p><a href="/a">b 1</a> c</p>'],

  [
    '- (details: summary: S\n  a\n\n  b\n  )\n- c',
    `<ul><li>${details('<p>a</p><p>b</p>')}</li><li>c</li></ul>`
  ],
  ['[a]\n\n(details: summary: S\n[a]: /a\n)', `<p><a href="/a">a</a></p>${details('')}`],
  ['(details: summary: S\n(image: a.png\nalt: A\nfigcaption: C\n)\n)', details(figure)],
  [
    '(details: summary: S\n- ```\n  )\n  ```\n)',
    details('<ul><li><pre><code>)\n</code></pre></li></ul>')
  ],
  [
    '(details: summary: S\n> ```\n> a\n)\nb',
    `${details('<blockquote><pre><code>a\n</code></pre></blockquote>')}<p>b</p>`
  ],
  ['(details: summary: S\n(a\nb)\nc `)`\n)', details('<p>(a b) c <code>)</code></p>')],
  ['> (details: summary: S\n> a\nb', `<blockquote>${details('<p>a</p>')}</blockquote><p>b</p>`],
  // HTML runs on to a blank line, but unlike code it does not hide the closing line.
  ['(quote:\n<hr>\n)\nafter', `${quote('<hr>')}<p>after</p>`],
  ['(details:\na\nsummary: S\nb\n)\n- c', `${details('<p>a</p><p>b</p>')}<ul><li>c</li></ul>`]
]
