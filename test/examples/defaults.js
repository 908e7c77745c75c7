// What works with no option: the source, and its HTML. None has a warning.
const callout = (kind, title, body, attributes = '') =>
  `<div class="kaku-callout kaku-${kind}" role="note"${attributes}><div class="kaku-callout-title"><strong>${title}</strong></div>${body}</div>`
const video = (attributes) =>
  `<p><video controls ${attributes} preload="metadata" src="a.mp4" type="video/mp4"></video></p>`
const details = (body) => `<details><summary>S</summary>${body}</details>`

export const defaults = [
  ['(image: a.png alt: A cup width: 300)', '<p><img src="a.png" alt="A cup" width="300"></p>'],
  [
    '(image: a.png alt: A cup caption: B)',
    '<figure><img src="a.png" alt="A cup"><figcaption>B</figcaption></figure>'
  ],
  ['(image: a.png alt: A link: /big)', '<p><a href="/big"><img src="a.png" alt="A"></a></p>'],
  ['(link: /a text: Docs target: _blank)', '<p><a href="/a" target="_blank">Docs</a></p>'],
  [
    '(link: /a text: Docs rel: sponsored nofollow)',
    '<p><a href="/a" rel="sponsored nofollow">Docs</a></p>'
  ],
  ['(video: a.mp4 poster: b.png)', video('poster="b.png"')],
  ['(video: a.mp4 loop muted)', video('loop muted')],
  ['(video: a.mp4 width: 300 loop)', video('loop width="300"')],
  ['(details: summary: S\n    Hidden.\n)', details('<p>Hidden.</p>')],
  [
    '  (details: summary: S\n```\nif a:\n  b\n```\n  )',
    details('<pre><code>if a:\n  b\n</code></pre>')
  ],
  [
    '   (details: summary: S\n ```\n if a:\n   b\n ```\n   c\n   )',
    details('<pre><code>if a:\n  b\n</code></pre><p>c</p>')
  ],
  [
    '(note: Keeps a year. title: Storage)',
    callout('note', 'Storage', 'Keeps a year.', ' aria-label="Note"')
  ],
  ['(danger: A.)', callout('danger', 'Danger', 'A.')],
  ['(tip:\nA.\n)', callout('tip', 'Tip', '<p>A.</p>')],
  ['Press (kbd: Tab).', '<p>Press <kbd>Tab</kbd>.</p>'],
  ['A (abbr: tsp title: teaspoon).', '<p>A <abbr title="teaspoon">tsp</abbr>.</p>'],
  ['(file: a.pdf text: B)', '<p><a href="a.pdf" download>B</a></p>'],
  ['(email: a@b.example text: A)', '<p><a href="mailto:a@b.example">A</a></p>'],
  [
    '(gallery: (image: a.png alt: A))',
    '<figure class="kaku-figure kaku-gallery"><div class="kaku-gallery-items"><img src="a.png" alt="A"></div></figure>'
  ],
  ['? Tea : one\n? : two', '<dl><dt>Tea</dt><dd>one</dd><dd>two</dd></dl>'],
  ...[
    'Our target: growth',
    'Our target: growth title\\: now',
    'Make it real: nothing',
    'The rel: a story'
  ].map((words) => [
    `(link: /a text: ${words})`,
    `<p><a href="/a">${words.replace('\\', '')}</a></p>`
  ]),
  ...[
    'Its width: enormous',
    'Its width: 300 feet',
    'The height: 5 of them',
    'The missing link: evolution',
    'The missing link: TCP/IP',
    'A link: https://a.example and more',
    'Stars align: tonight',
    'Roof tile: red'
  ].map((words) => [`(image: a.png alt: ${words})`, `<p><img src="a.png" alt="${words}"></p>`]),
  [
    '(quote: The missing link: evolution author: A link: about)',
    '<figure><blockquote cite="about">The missing link: evolution</blockquote><figcaption>— <a href="about">A</a></figcaption></figure>'
  ],
  [
    '(video: a.mp4 figcaption: The event loop: on a poster: wall)',
    '<figure><video controls preload="metadata" src="a.mp4" type="video/mp4"></video><figcaption>The event loop: on a poster: wall</figcaption></figure>'
  ]
]

const asText = (source) => [source, `<p>${source}</p>`]

/** Prose that looks like a ready-made tag, and stays as it is in both dialects. */
export const proseInBoth = [
  'Ask Ann (email: ann).',
  'Lab (tel: +44 20 7946 0958)',
  '(tel: 555 0100 ext: 12)',
  'Spec (file: spec.pdf) here',
  'Open it (file:///notes/a.pdf) now',
  '(file: src/main.rs)',
  '(file: a.txt lang: en)',
  'Text (Note: set title: foo first) more.',
  '(Note: it is hot.)',
  'Careful (note: hot) please',
  '(note: this goes on',
  '(gallery: Tate Modern)',
  '(abbr: tsp)',
  'A comet (image : NASA) et (link：Wikipedia)',
  'It runs (node: 20 title: LTS) today.'
].map(asText)

/** The same for the keys and flags that are everyday words, on a Markdown site. */
export const proseInMixed = [
  '(image: NASA, caption: Earth)',
  '(image: NASA/JPL, title: Earth)',
  '(Image: NASA Alt: Earth)',
  '(Link: Wikipedia, Title: Tea)',
  '(video: feedback loop)',
  '(video: for loops) (audio: volume control) (audio: camera muted)',
  '(video: Plan G)',
  'See (video: the one in intro.mp4) or (link: a.example) now'
].map(asText)

/** What a stranger may type, and the site does not give without `extras`. Each has a warning. */
export const untrusted = [
  ['(link: /a text: B class: fixed inset-0)', '<p><a href="/a">B class: fixed inset-0</a></p>'],
  ['(link: /a text: B rel: opener)', '<p><a href="/a">B rel: opener</a></p>'],
  ['(link: /a text: B target: _top)', '<p><a href="/a">B target: _top</a></p>'],
  ['(link: /a rel: nofollow opener target: main text: B)', '<p><a href="/a">B</a></p>'],
  ['(link: /a text: B target: _blank rel: OPENER)', '<p><a href="/a" target="_blank">B</a></p>'],
  ['(link: /a rel: nofollow&#32;opener text: B)', '<p><a href="/a">B</a></p>'],
  ['(image: a.png width: 1%;position:fixed alt: A)', '<p><img src="a.png" alt="A"></p>']
]

/** `width` as a percentage, and `align`. */
export const layouts = [
  [
    '(image: a.png alt: A width: 50%)',
    '<p><img src="a.png" alt="A" style="width:50%;margin-inline:0;height:auto"></p>'
  ],
  [
    '(image: a.png alt: A width: 50% figcaption: B)',
    '<figure style="width:50%;margin-inline:0"><img src="a.png" alt="A" style="width:100%;height:auto"><figcaption>B</figcaption></figure>'
  ],
  [
    '(image: a.png alt: A align: left)',
    '<p><img src="a.png" alt="A" style="max-width:50%;float:left;clear:both;margin:0 1em 1em 0;height:auto"></p>'
  ],
  [
    '(image: a.png alt: A width: 300 align: right figcaption: B)',
    '<figure style="max-width:50%;float:right;clear:both;margin:0 0 1em 1em;width:300px"><img src="a.png" alt="A" width="300" style="max-width:100%;height:auto"><figcaption>B</figcaption></figure>'
  ],
  [
    '(video: a.mp4 width: 50% align: center)',
    video('style="width:50%;display:block;margin-inline:auto;height:auto"')
  ]
]
