// What people type, and its clean spelling. The two give the same HTML, and no warning.
const youtube = 'https://youtu.be/aqz-KE-bpKQ'
const [lrm, rlm] = ['\u200e', '\u200f']

export const spellings = [
  ['(image: a.png Alt: A)', '(image: a.png alt: A)'],
  ['(link: /a TEXT: A)', '(link: /a text: A)'],
  ['(link: about Text: A)', '(link: about text: A)'],
  ['(image: a.png Width: 300 Alt: A)', '(image: a.png width: 300 alt: A)'],
  ['(video: a.mp4 Autoplay Figcaption: A)', '(video: a.mp4 autoplay figcaption: A)'],
  ['(image: a.png alt: A align: Left)', '(image: a.png alt: A align: left)'],
  ['(details: A summary: B open: True)', '(details: A summary: B open: true)'],
  ...[' ', '\u00a0', '\u202f', '\u3000', '\t'].flatMap((space) => [
    [`(link: /a text${space}: A)`, '(link: /a text: A)'],
    [
      `(image${space}: a.png alt${space}: A figcaption${space}: B)`,
      '(image: a.png alt: A figcaption: B)'
    ]
  ]),
  ['(image: a.png alt : A figcaption : B)', '(image: a.png alt: A figcaption: B)'],
  ['(quote :\nHi\nauthor : A\n)', '(quote:\nHi\nauthor: A\n)'],
  ['(details: summary : S\nHi\n)', '(details: summary: S\nHi\n)'],
  ['(link: /a text：茶)', '(link: /a text: 茶)'],
  [
    '見て(link：/a text：茶)と(link：/b text：水)。',
    '見て(link: /a text: 茶)と(link: /b text: 水)。'
  ],
  ['(link：a)と(kbd：Tab)、(kbd：Esc)', '(link：a)と(kbd: Tab)、(kbd: Esc)'],
  ['(quote: 美味しい。author：太郎)', '(quote: 美味しい。 author: 太郎)'],
  ['(quote：茶 author：太郎，source：本)', '(quote: 茶 author: 太郎 source: 本)'],
  ['(details：summary：茶\n水\n)', '(details: summary: 茶\n水\n)'],
  ['? 煎茶：緑茶', '? 煎茶 : 緑茶'],
  ['?　煎茶　:　緑茶', '? 煎茶 : 緑茶'],
  ['？ 煎茶：緑茶\n? ：お茶', '? 煎茶 : 緑茶\n? : お茶'],
  ['? 煎茶：\n  緑茶', '? 煎茶 :\n  緑茶'],
  ...[lrm, rlm].flatMap((mark) => [
    [`(link: /a ${mark}text: شاي)`, '(link: /a text: شاي)'],
    [`(quote: شاي ${mark}author${mark}: a)`, '(quote: شاي author: a)'],
    [`(link: ${mark}/a${mark} text: شاي)`, '(link: /a text: شاي)'],
    [`(${mark}link: /a text: شاي)`, '(link: /a text: شاي)'],
    [`${mark}? شاي : أخضر`, '? شاي : أخضر'],
    [`a\n${mark}? b\n${mark}? c :\n  d`, 'a\n? b\n? c :\n  d'],
    [`${mark}< شاي >`, '< شاي >'],
    [`a\n${mark}< شاي >${mark}\nb`, 'a\n< شاي >\nb'],
    [`${mark}<\nشاي\n${mark}>`, '<\nشاي\n>'],
    [`${mark}(note: شاي)${mark}`, '(note: شاي)'],
    [`${mark}(note:\nشاي\n)`, '(note:\nشاي\n)']
  ]),
  ['(image: a.png alt: 緑の\n丘)', '(image: a.png alt: 緑の丘)'],
  ...['""', '“”', "''", '«»'].map(([open, close]) => [
    `(link: ${open}https://a.example${close} text: A)`,
    '(link: https://a.example text: A)'
  ]),
  ['(image: "my hill.png" alt: A)', '(image: <my hill.png> alt: A)'],
  ['(link: www.a.example text: A)', '(link: https://www.a.example text: A)'],
  ['(link: me@a.example text: A)', '(link: mailto:me@a.example text: A)'],
  [
    '(image: a.png alt: A link: www.a.example)',
    '(image: a.png alt: A link: https://www.a.example)'
  ],
  ['(image: img\\a.png alt: A)', '(image: img/a.png alt: A)'],
  ['(image: ..\\..\\img\\_a.png alt: A)', '(image: ../../img/_a.png alt: A)'],
  ['(video: Screen Recording.mov)', '(video: <Screen Recording.mov>)'],
  ['(video: a.mp4 autoplay: true)', '(video: a.mp4 autoplay)'],
  ['(video: a.mp4 loop: false)', '(video: a.mp4)'],
  ['(video: a.mp4 loop: yes muted figcaption: A)', '(video: a.mp4 loop muted figcaption: A)'],
  ['(image: a.png alt: A width: ５０％)', '(image: a.png alt: A width: 50%)'],
  ['(link: /a text: A rel: nofollow, ugc)', '(link: /a text: A rel: nofollow ugc)'],
  ['(image: a.png alt: A width: 600px)', '(image: a.png alt: A width: 600)'],
  [
    '(image: a.png alt: A width: 50 % height: 40 PX)',
    '(image: a.png alt: A width: 50% height: 40)'
  ],
  ['(quote: Hi author: A, source: B)', '(quote: Hi author: A source: B)'],
  [
    '(quote: Hi author: A source: B url: https://a.example)',
    '(quote: Hi author: A source: B link: https://a.example)'
  ],
  [`(youtube: ${youtube} title: A caption: B)`, `(youtube: ${youtube} title: A figcaption: B)`],
  ['(vimeo: 1 title: A caption: B)', '(vimeo: 1 title: A figcaption: B)'],
  [
    '(gallery: caption: B\n(image: a.png alt: A)\n)',
    '(gallery: figcaption: B\n(image: a.png alt: A)\n)'
  ],
  [`(video: ${youtube} figcaption: A)`, `(youtube: ${youtube} figcaption: A)`],
  ['(video: https://vimeo.com/1 figcaption: A)', '(vimeo: https://vimeo.com/1 figcaption: A)'],
  [`(video: ${youtube} title: A)`, `(youtube: ${youtube} title: A)`],
  ['(quote: The buttons :) author: A)', '(quote: The buttons :\\) author: A)'],
  ['(image: a.png alt: a ;-) face) b', '(image: a.png alt: a ;-\\) face) b'],
  ['(a (link: /a text: Hi :)) b)', '(a (link: /a text: Hi :\\)) b)'],
  [
    '(quote: a (link: /b text: c :) dog) author: e)',
    '(quote: a (link: /b text: c :\\) dog) author: e)'
  ],
  ['(details: summary: S\nDone :)\n\n- More\n)', '(details: summary: S\nDone :\\)\n\n- More\n)'],
  ['> (quote:\n> Hi :)\n> author: A)', '> (quote:\n> Hi :\\)\n> author: A)'],
  ['(note:\n(tip:\nDone :)\n)\n)', '(note:\n(tip:\nDone :\\)\n)\n)']
]

/** The same, where `format` has nothing to change. */
export const readings = [
  [
    '(quote: See [Open source: a history](/h) author: A)',
    '(quote: See [Open source\\: a history](/h) author: A)'
  ],
  [
    '(quote: See ![Open source: a history](h.png) author: A)',
    '(quote: See ![Open source\\: a history](h.png) author: A)'
  ],
  ['? [Note: one](/x): c', '? [Note\\: one](/x) : c'],
  [
    `(youtube: ${youtube} figcaption: _Green_ [tea](/a))`,
    `(youtube: ${youtube} title: Green tea figcaption: _Green_ [tea](/a))`
  ],
  ['(tel: (+44) 20 7946 0958 text: A)', '(tel: +442079460958 text: A)'],
  ['(tel: +44\u00a0(0)20 7946 0958 text: A)', '(tel: +442079460958 text: A)'],
  // Prose wins.
  ['(link: /a text: Job Title: Engineer)', '(link: /a text: Job Title\\: Engineer)'],
  [
    '(quote: Voici la source : elle est claire author: A)',
    '(quote: Voici la source \\: elle est claire author: A)'
  ],
  ['? これは何ですか。答え：お茶', '\\? これは何ですか。答え：お茶'],
  ['(image: logo@2x.png alt: A)', '(image: logo\\@2x.png alt: A)'],
  ['(link: <www.a.example> text: A)', '(link: www\\.a.example text: A)'],
  // A tag that needs the `)` of what looks like a smiley keeps it.
  ['(see (link: /a text: Part one:) here)', '(see (link: /a text: Part one\\:) here)'],
  ['(link: /a text: More:) fine :)', '(link: /a text: More\\:) fine :\\)'],
  ['(link: /a text: Steps:) a) one b) two', '(link: /a text: Steps\\:) a\\) one b\\) two'],
  ['(image: a.png alt:) b)', '(image: a.png alt: ) b\\)'],
  ['(note:\n(tip:\nSee:)\n)', '(note:\n(tip:\nSee\\:)\n)'],
  ['(note:\nSee:)\n\n```\n)\n```\n\n(tip:\nA\n)', '(note:\nSee\\:)\n\n```\n)\n```\n\n(tip:\nA\n)']
]

/** What stays ambiguous, and its `ruleId`. */
export const ambiguous = [
  ['(quote: Hi author: [Ann](/ann) link: /b)', 'nested-link'],
  ['(image: a.png alt: A figcaption: Dawn)[^1]\n\n[^1]: B c.', 'stray-footnote'],
  ['+ One\n\n(image: a.png alt: A figcaption: B)\n\n+ Two', 'restarted-list'],
  ['+ One\n\n  More.\n\n(video: a.mp4)\n+ Two', 'restarted-list'],
  ['(image: my hill.png alt: A)', 'space-in-address'],
  ['(link: /a text: This one target: blank)', 'invalid-value'],
  ['(note: They are in C:\\keys\\)', 'unclosed-tag'],
  ['(caution: Ask how I know :( )', 'unclosed-tag'],
  ['(quote: Hi author : A)', 'spaced-key'],
  ['(image: a.png alt: A width: 20em)', 'invalid-value'],
  ['(image: a.png alt: A Figcaption: B)', 'mistyped-key'],
  ['(note: One.\n\nTwo.\n)', 'unclosed-tag']
]

/** Near those, and right. */
export const unambiguous = [
  '(quote: Hi author: ![Ann](ann.png) link: /b)',
  '(image: a.png alt: A)[^1]\n\n[^1]: B c.',
  '+ One\n\n  (image: a.png alt: A figcaption: B)\n\n+ Two',
  '+ One\n\n(image: a.png alt: A)\n\nThen:\n\n+ Two',
  '```\n+ One\n\n(image: a.png alt: A)\n\n+ Two\n```'
]
