/**
 * By release: recorded results that were wrong, by the title of their test, each with the reason.
 * The guard expects these, and only these, to differ from the record.
 */
export const corrections = {
  '0fffd45': {
    'CommonMark 96': 'Text between two rules is no YAML mapping, and was dropped as front matter.',
    ...Object.fromEntries(
      [177, 179, 183, 308, 309, 625, 626].map((example) => [
        `CommonMark ${example}`,
        'With raw HTML off, a comment was shown to readers as text.'
      ])
    )
  },
  '80a8962': {},
  '386e0e1': {},
  '979a945': {}
}

/** Documents that no record holds, which the releases read wrongly. `was` is the HTML that they gave. */
export const misreadings = [
  {
    reason: 'Angle brackets, as markdownlint writes them, became a part of the address.',
    source: '(link: <https://a.example> text: A)',
    was: '<p><a href="%3Chttps://a.example%3E">A</a></p>',
    is: '<p><a href="https://a.example">A</a></p>'
  },
  {
    reason: 'In `mixed`, the brackets also made prose of a tag with no key.',
    source: 'See (image: <a.png>)',
    was: '<p>See (image: &lt;a.png&gt;)</p>',
    is: '<p>See <img src="a.png" alt=""></p>'
  },
  {
    reason:
      'In `mixed`, a declared tag that had keys and used none was prose even alone on its line.',
    source: '(note: Remember to save.)',
    options: {tags: {note: {value: 'markup', keys: {title: 'string'}, element: 'b'}}},
    was: '<p>(note: Remember to save.)</p>',
    is: '<p><b>Remember to save.</b></p>'
  },
  {
    reason: 'A track with no language had no name, and any two letters were taken for a language.',
    source: '(video: a.mp4 captions: talk.cc.vtt)',
    options: {extras: true},
    was: '<p><video controls preload="metadata" src="a.mp4" type="video/mp4"><track kind="captions" src="talk.cc.vtt" srclang="cc"></video></p>',
    is: '<p><video controls preload="metadata" src="a.mp4" type="video/mp4"><track kind="captions" src="talk.cc.vtt" label="talk.cc"></video></p>'
  },
  {
    reason: 'WebM audio had the type of MP3.',
    source: '(audio: a.webm)',
    was: '<p><audio controls preload="metadata" src="a.webm" type="audio/mpeg"></audio></p>',
    is: '<p><audio controls preload="metadata" src="a.webm" type="audio/webm"></audio></p>'
  },
  {
    reason: "A line of attributes, which is for the site's own plugin, became an aside.",
    source: 'Tea\n{ .card }',
    was: '<p>Tea</p><aside><p>Side note</p>.card</aside>',
    is: '<p>Tea { .card }</p>'
  },
  {
    reason: 'With GFM, the marker of an item became a part of the first cell of its table.',
    source: '1. a | b\n   -|-',
    options: {gfm: true},
    was: '<table><thead><tr><th>1. a</th><th>b</th></tr></thead></table>',
    is: '<ol><li><table><thead><tr><th>a</th><th>b</th></tr></thead></table></li></ol>'
  },
  {
    reason: 'With GFM, a table of one column needed a pipe.',
    source: 'a\n:-:',
    options: {gfm: true},
    was: '<p>a :-:</p>',
    is: '<table><thead><tr><th align="center">a</th></tr></thead></table>'
  },
  {
    reason:
      "With GFM, the second release linked a bare address in brackets, unlike micromark's `gfm()`.",
    source: '[www.a.example]',
    options: {gfm: true},
    was: '<p>[<a href="http://www.a.example">www.a.example</a>]</p>',
    is: '<p>[www.a.example]</p>'
  },
  {
    reason: 'A phone link dialled the `(0)` that is only for calls inside the country.',
    source: '(tel: +44 (0)20 7946 0958 text: A)',
    options: {enable: ['tel']},
    was: '<p><a href="tel:+44(0)2079460958">A</a></p>',
    is: '<p><a href="tel:+442079460958">A</a></p>'
  },
  {
    reason: 'The subject of an e-mail became a part of the address.',
    source: '(email: a@b.example?subject=Hi text: A)',
    options: {enable: ['email']},
    was: '<p><a href="mailto:a@b.example%3Fsubject=Hi">A</a></p>',
    is: '<p><a href="mailto:a@b.example?subject=Hi">A</a></p>'
  }
]

/** Nodes that no record holds, which the releases built wrongly with `extras`. Each is the first in its paragraph. */
export const misbuiltNodes = [
  {
    reason: 'The link around an image was a `kakuGroup`, which no link rewriter knows.',
    source: '(image: a.png alt: A link: b.md)',
    was: {type: 'kakuGroup'},
    is: {type: 'link', url: 'b.md'}
  },
  {
    reason: '`className` and `rel` were strings, where hast has lists.',
    source: '(link: /a text: A class: x y rel: me)',
    was: {data: {hProperties: {className: 'x y', rel: 'me'}}},
    is: {data: {hProperties: {className: ['x', 'y'], rel: ['me']}}}
  }
]

/** Fixes that the releases made, though they could change the meaning. `is` is what they get now. */
export const withdrawnFixes = [
  {
    reason: 'A word of prose was taken for a key.',
    source: '(link: /a text: Job Title: Engineer)',
    is: []
  },
  {reason: 'A word of prose was taken for a tag.', source: 'Dark text (ink: #222)', is: []},
  {
    reason: "Another tool's shortcode was taken for a tag.",
    source: '[image src="a.png" alt="A"]',
    is: []
  },
  {
    reason: 'A typo after words of prose may be prose.',
    source: '(quote: Hi autor: A)',
    is: [{ruleId: 'mistyped-key', expected: undefined, suggestion: 'author'}]
  },
  {
    reason: 'A wrong choice was replaced by the nearest one, however far that was.',
    source: '(box: unsupported)',
    options: {tags: {box: {value: {kind: 'string', oneOf: ['supported']}, element: 'b'}}},
    is: [{ruleId: 'invalid-value', expected: undefined, suggestion: 'supported'}]
  }
]

// What else the releases did wrongly. `test/harm.test.js` and remark-kaku's `media.test.js` hold what is right.
//
// - Astro, Docusaurus and `importMedia` published hidden files, and files outside the project.
// - They and `--assets` copied a video, poster or track of any extension.
// - `importMedia` imported a download as code.
// - `format --write` and `--fix` rewrote files of other types.
// - Prettier and `format` edited long forms whose tags they did not know.
// - Warnings and expressions were lost after a plugin that copied the tree.
// - micromark's extensions took `warnings: 'error'` and ignored it, and so did the types of `lite` with `enable`.
// - The fourth release placed the link of `(quote: Hi link: /b)` outside its parent.
//
// `test/components.test.js` and kaku-language's `ready.test.js` hold these:
//
// - Players lost `end`, `list`, `dnt` and a start with a fraction, and half an id made a broken player.
// - `tel` kept a `/` and the words of an extension, and `email` encoded a pasted URL twice.
// - An expression was validated and encoded as text, and `\{a}` beside an expression `{a}` was evaluated.
// - `remark-kaku/mdx` made JSX for Fumadocs in every host, which rehype-raw refused and rehype-sanitize dropped.
//
// `test/leave-mdx.test.js` holds these:
//
// - `convert` exited with 0 though it had skipped a file with Kaku, and edited the imports of piped MDX.
