// Documents on which the fuzzer once found a fault.

const mended = [
  ['a long form in a task', '[ ] (details:~\n(quote:9\nlink:))'],
  ['emphasis around a block tag in a definition', '? 3: *<\n(image:6\nfigcaption:9)*'],
  ["a block tag in a link's text", '+ )[(details: summary:)]()'],
  ['a tag over two lines in an aside', '[ ] 2\n< (quote:\n) >'],
  ['an unclosed tag under a definition in a list', '+ ? 6: 0\n  (details:i'],
  ['brackets in an aside in a tag', '(details:3\n< () >)'],
  ['a fence that hides the closer', '(details:\n(image:\n```)'],
  ['a list that ends at the closer', '(quote:\n- ](\n<\np)'],
  ['an autolink with a colon in a term', '? <ps:(q:>: w'],
  ['a code span over the closer', '(details:\n(quote:`)\n`'],
  ['blank lines in a fence in a list', '+ w\n  ```\n\n\n  ```\n  <\n\n  >'],
  ['a code span over the lines of a term', '(details: summary:\n? `\n`: w'],
  ['an opener in a code span in a term', '? `a\n(quote:\nb` : w'],
  ['a closer in an autolink', '(quote:\nauthor:<ps:)>'],
  ['a character reference for a line ending', '? a : a\n\\? a&#xA;(details:a : a'],
  ['a closer in a block of HTML', '(quote:\n<h>\nt\n)'],
  ['a link in an aside', '< [<ps:)>]() >'],
  ['an aside of each kind, one in the other', '{ )\n< 0 >\n{ }'],
  ['an unclosed tag in a task of GFM', '- [x] 3\n  (quote:()'],
  ['CR after a block tag', '(video:g figcaption:4)<\rt'],
  ['CRLF after a block tag', '(video:g figcaption:4)<\r\nt'],
  ['CR in a tag in a task', '[ ] 6\r(audio:w\rfigcaption:w)'],
  ['CR between markers', '<\r>2\r~\r>\r+'],
  ['a line ending in a data URL', '(image: data:im\nage/png;base64,A)'],
  ['a lazy line in a table in a list', '+ |\na||\n  -|-'],
  ['a link and a bare URL in brackets', '[(link:7) www.]'],
  ['an opener as the URL of a definition', '[c]:\n(quote:'],
  ['a smiley, and a tag after the closer', '(details: summary:\n:)\n)(quote:)'],
  ['a tab before a hard break', 'a.\t  \nb'],
  ['a list from 2 after indented code', 'Run:\n\n    make\n\n2. Next\n3. Last'],
  ['an opener as a setext heading', '(quote:t\n-'],
  ['an indented tag in a quote in a list', '  +\n    >(audio:4\n    loop figcaption:)'],
  ['a mistyped tag over two lines of a quote', '> (imge: a.png\n> alt: A)'],
  ["a definition on the closer's line", '(details: summary:\n[c]:d)'],
  ['a smiley in a tag in a definition', '? a : (video: b figcaption: c :) d)'],
  ['a task after an empty list marker', '-\n   [x] ~'],
  ['an aside with a typo in a key', '(quote:a author:\n<W s >)'],
  ['Kaku in tasks of GFM', '* [ ] (link:w)\n* [x] < a >'],
  ['an aside with a typo over two lines of a quote', '><W\n>s >'],
  ['indentation before and in an open fence', '    <\n```\n    a'],
  ['a bare URL and code in alt text', '![www.`w`]()'],
  ["a bare scheme after a link's bracket", '](http:'],
  ["an admonition's marker after a word", 'a!!! \n\n!!! '],
  ['a mistyped tag as a URL', '(link:(ink:p itle:))'],
  ['a smiley, and a block tag at the closer', '(quote:\n:)\n\n(image:g alt: figcaption:re))'],
  ['a smiley, and the closer in a heading', '(quote:\n:)\n\n# )'],
  ["an emoji as a bare URL's host", 'http://😀'],
  ['an escape in a template', '[ ] 2\n\n{{\\]*b*}}'],
  ['a smiley in a tag in a key', '(quote:\nsource:(video:4 figcaption::)) link:1'],
  ['a key line in an unclosed long form', '(quote:\nlink:4\nt'],
  ['a byte-order mark before a fence', '\ufeff```\n```\n(details:\n```'],
  ["a tab before a key's colon", '(link:5 text\t: label:)'],
  ['a list in a long form in a quote', '> (quote:\n> - a\n>\n> b\n> )'],
  ['an empty item after a definition', '? w: a\n-\t'],
  ['a fence indented by a tab', '(quote:\n\t~~~ a)'],
  ["a no-break space after a fence's language", '```j\u00a0'],
  ['a no-break space in an autolink', '(quote: author:<ps:\u00a08> link:a)'],
  ['a fence in a list that the closer ends', '(quote:\n* ~~~\n )'],
  ['a bracket in a summary', '(details: summary:(\n(link::))h'],
  ['an aside with a typo in an aside', '< :\n< b> >'],
  ['a table whose head looks like an item', 'a\n2. |b\n-|-\n\tc'],
  ['tabs in a list in a quote', '> 1)\t<\n>\t  w1'],
  ["a table's head indented under a definition", '? a : b\n      a | b\n--|--'],
  ["a table's rule indented under a definition", '? a : b\na | b\n      --|--'],
  ['a table indented under a paragraph', 'text\n      a | b\n      --|--'],
  ['a last line that starts like a key of another tag', '(quote:\nHi\ntitle: A)'],
  ['a closer outside the item of its long form', '* (details: summary: A \n)'],
  ['a smiley that ends a line of keys', '(quote:\nHi\nauthor: A :)\n)'],
  ['a closer too many, after a tab', '(video:p figcaption:p\t4))']
]

/** The engines differ on these in a way that docs/maintainers/engines.md lists. */
const listedInKaku = [
  ['a definition of a link under a head', '? w:\n  [c]:d\nx'],
  ['a fence under a head in a list', '- ? 3:\n    ~~~\n\n  ('],
  ['a list in a list, and a later paragraph', '+ * <\n\n  ('],
  ['a fence in a list after a table', 'a|b\n-|-\n2. ```\u00a0'],
  ['empty items after a table', '-|\n-|\n-\n\n\n-'],
  ['an indented link over two lines', '    [](:\n(())'],
  ['a hard break in alt text', '{ ![  \n]()}'],
  ['a bare URL in brackets', '[[]http://a(link:5\ntitle:)]'],
  ['emphasis in a bare URL', '3**www.*q **4***'],
  ['HTML with an odd attribute', '<\n<t :>'],
  ['an escape in a bare URL', 'http\\://e.'],
  ['a bare URL with no host', 'www. '],
  ['emphasis before an emoji', '    _a_😀'],
  ['a table after one in a quote', '>a||\n>-|-\na||\n-|-']
]
const listedInMixed = [
  ['a head in a quote in a quote', '>+\n>>? 8:\n>   w'],
  ['a list after a long form in an item', '1) (quote:\n)\n   - a\n\n    b\n    c'],
  ['a head after a list in a quote', '>+ 6\n>\n>? 8:\n>   w'],
  ['an indented opener after a quoted definition', '>? a: )\n    (quote:']
]

const withReadyTags = [
  ['a block tag in a title', '(note: title: (image: a.png alt: A figcaption: B))'],
  ['a video with no id, in a list', '+ (vimeo: a)'],
  ["words after a video's id", '(vimeo: 1?a w1)'],
  ['a player in the middle of an item', '- a (vimeo: 1 title: b) c']
]

export const finds = [
  [mended, {dialect: 'mixed'}],
  [mended, {dialect: 'kaku'}],
  [listedInKaku, {dialect: 'kaku', extras: true}],
  [listedInMixed, {dialect: 'mixed', extras: true}],
  [withReadyTags, {dialect: 'kaku', enable: ['note', 'vimeo']}]
].flatMap(([rows, options]) =>
  rows.map(([name, source]) => ({title: `${name} (${options.dialect})`, source, options}))
)
