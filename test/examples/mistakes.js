// What writers get wrong, and prose that only looks like it.
const image = '(image: a.png alt: A)'
const link = '(link: https://a.example text: A)'

/** The source, its `ruleId`, what the fix gives, and further options. */
export const mistakes = [
  ['(link: https://a.example txt: A)', 'mistyped-key', link],
  ['(image: a.png atl: A)', 'mistyped-key', image],
  ['(image: a.png alr: A)', 'mistyped-key', image],
  ['(link: about txt: A)', 'mistyped-key', '(link: about text: A)'],
  ['a (quote: Hi autor: A)', 'mistyped-key', 'a (quote: Hi author: A)'],
  ['a (video: a.mp4 autopaly)', 'mistyped-key', 'a (video: a.mp4 autoplay)'],
  ['(image: a.png alt; A)', 'mistyped-key', image],
  ['(image: a.png alt="A")', 'mistyped-key', image],
  ['(image: a.png alt=A)', 'mistyped-key', image],
  ['(image: a.pngalt: A)', 'unspaced-key', image],
  ['a (image: a.png,alt: A)', 'unspaced-key', 'a (image: a.png, alt: A)'],
  ['(link: /atext: A)', 'unspaced-key', '(link: /a text: A)'],
  ['(details: Summary: S\na\n)', 'mistyped-key', '(details: summary: S\na\n)'],
  ['(quote Less is more. author: A)', 'mistyped-opener', '(quote: Less is more. author: A)'],
  ['a (lnik: https://a.example)', 'mistyped-tag', 'a (link: https://a.example)'],
  ['(image: a.png max-width: 600px alt: A)', 'unknown-key'],
  ['(image a.png alt: A)', 'mistyped-opener', image],
  ['(image; a.png alt: A)', 'mistyped-opener', image],
  ['( image: a.png alt: A)', 'mistyped-opener', image],
  ['（image: a.png alt: A）', 'mistyped-opener', image],
  ['（image：a.png alt：A）', 'mistyped-opener', '(image: a.png alt：A)'],
  ['[image: a.png alt: A]', 'mistyped-opener', image],
  ['(video a.mp4 autoplay)', 'mistyped-opener', '(video: a.mp4 autoplay)'],
  ['(details summary: S\na\n)', 'mistyped-opener', '(details: summary: S\na\n)'],
  ['(link: example.com text: A)', 'missing-scheme'],
  ['(link: [ref] text: A)', 'reference-as-address'],
  ['(image: C:\\Users\\me\\a.png alt: A)', 'windows-path'],
  ['(quote: 1) first 2) second author: A)', 'early-end'],
  ['(details: summary: S\nPick a) or b)\nmore\n)', 'early-end'],
  ['(quote: Who is the author: you? author: A)', 'repeated-key'],
  ['(details: Click me\nBody\n\nMore\n)', 'unclosed-tag'],
  ['(details: Click me\nBody\n)', 'missing-summary'],
  ['< Warm the cups>', 'unspaced-aside', '< Warm the cups >'],
  ['<Warm the cups >', 'unspaced-aside', '< Warm the cups >'],
  ['a\n<Warm the cups >', 'unspaced-aside', 'a\n< Warm the cups >'],
  ['(image: my hill.jpg class: wide)', 'unknown-key'],
  ['<div>\n(image: a.png class: left)', 'tag-in-html'],
  ['(image: a.png alt: link: /c)', 'unnamed-link', undefined, {extras: true}]
]

/** Those whose typo follows words of prose. What their row says of the fix is then only a suggestion. */
export const onlySuggested = new Set([
  'a (quote: Hi autor: A)',
  '> (quote: Hi\n> autor: A source: B)',
  '(image: a.png alt: A figcaption\u202f: B)',
  '(quote:\nHi\nauthor : A\n)',
  '(link: /atext: A)'
])

export const prose = [
  '(link in bio)',
  '< 5 minutes',
  '(link: /a text: Plan B) is fine :)',
  'a) (link: /a text: Part 1) b) more',
  '(see (link: /a text: Part 1))',
  '(quote: See (link: /a text: Plan B) author: A)',
  '(quote:\nHi :)\n\n```\n)\n```',
  '\\(image a.png alt: A) `(image a.png alt: A)` \\[image: a.png alt: A]',
  '[image: a.png alt: A](/b) [[image: a.png alt: A]] [image: logo.png]',
  '[a](/b "(image a.png alt: A)") <b title="(image a.png alt: A)">',
  '(link text: Submit) (image of a cat, alt: none) (quote from the book, source: B)',
  '(pink: #f9c) (line: 3 title: A)',
  '(quote: It is open source; use it author: A)',
  '(link: /a text: <abbr title="A">b</abbr>, in context: c)',
  '(image: logo@2x.png alt: A) (link: www.png text: B) (link: <www.a.example> text: C)',
  '(quote: Hi\\, author: A)',
  '<video controls muted >',
  '< <b>a</b>',
  '< a ->'
]

/** The source, its `ruleId`, a part of its reason, and what the fix gives. */
export const typos = [
  ['(image: a.png alt: A class: float-left wide)', 'unknown-key', /`class:`/],
  ['(link: /a text: A popup: yes)', 'unknown-key', /`popup:`.*remove it/],
  [
    '> (quote: Hi\n> autor: A source: B)',
    'mistyped-key',
    /`author:`/,
    '> (quote: Hi\n> author: A source: B)'
  ],
  [
    '(image: a.png alt: A figcaption\u202f: B)',
    'spaced-key',
    /`figcaption:`/,
    '(image: a.png alt: A figcaption: B)'
  ],
  ['(quote:\nHi\nauthor : A\n)', 'spaced-key', /`author:`/, '(quote:\nHi\nauthor: A\n)'],
  [
    '\ufeff😀\r\n(imgae: a.png alt: A)',
    'mistyped-tag',
    /did you mean `image`/,
    '\ufeff😀\r\n(image: a.png alt: A)'
  ],
  [
    '(qute: A (video: a.mp4 figcaption: B)\nC author: D)',
    'mistyped-tag',
    /`quote`/,
    '(quote: A (video: a.mp4 figcaption: B)\nC author: D)'
  ],
  ['(detials: summary: A\n+ b\n)', 'mistyped-tag', /`details`/, '(details: summary: A\n+ b\n)'],
  ['(video: https://www.youtube.com/watch?v=a)', 'page-as-media', /a page, and no video file/],
  ['<div>\n(image: a.png alt: A)\n</div>', 'tag-in-html', /leave a blank line/]
]

export const nearTypos = [
  '(link: /a text: Part 2: the road)',
  '(link: /a text: World class: a story)',
  '(link: /a text: Our target: peace)',
  '(image: a.png alt: The title: Dune)',
  '(quote: Voici la source : un livre author: Anon)',
  '(note: see below) (links: https://example.com) (line: 3) (quota: 5)',
  '<!-- (image: a.png alt: A) -->',
  '<pre>\n(image: a.png alt: A)\n</pre>',
  '<div title="(link: /a)">\n(Image: NASA) <code>(link: /a)</code>\n</div>',
  '`(imgae: a.png alt: A)` \\(imgae: a.png alt: A)',
  '(video: https://player.vimeo.com/a.mp4)'
]

/** The source, its `ruleId`, and what the fix gives. */
export const slipsInOtherScripts = [
  ['(image: a.png text: A)', 'unknown-key', '(image: a.png alt: A)'],
  ['(link: /a text: A rel: tooltip)', 'invalid-value']
]

export const proseInOtherScripts = [
  '注意：熱い。',
  '? 煎茶 : 注意：熱い',
  '? これは何ですか。答え：お茶',
  '`(link：/a text: b)` と (注：お茶)',
  '(quote: 彼は言った：「美味しい。」 author: 利休)',
  '(link: /a text: \u200fشاي\u200f)',
  '(image: a.png alt: A sign with the text: Open)'
]
