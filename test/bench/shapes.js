const repeat = (text) => (count) => text.repeat(count)
const nest = (open, close) => (count) => `${open.repeat(count)}a${close.repeat(count)}`
const inside = (open, text, close) => (count) => open + text.repeat(count) + close

/** Hostile documents, each as a function of how often its unit repeats. */
export const shapes = {
  'unclosed parentheses': repeat('(a '),
  'unclosed parentheses, one a line': repeat('a (b\n'),
  'braces and ranges, one a line': repeat('a {b 2~4\n'),
  'closing tildes': repeat('a~ '),
  'unclosed links': repeat('(link: /a text: b '),
  'unclosed tags, touching': repeat('(image:'),
  'unclosed quotes, one a line': repeat('(quote: a\n'),
  'unclosed angle asides': repeat('< a\n'),
  'unclosed brace asides': repeat('{ a\n'),
  'unclosed tildes': repeat('~a '),
  'unclosed long forms': repeat('(quote:\n'),
  'unclosed long asides': repeat('<\n'),
  'entries with no separator': repeat('? a\n'),
  'nested quotes': nest('(quote: a author: ', ')'),
  'nested quotes in images': nest('![(quote: ', ')](a)'),
  'open comments in long forms': repeat('<\n<!--\n>\n\n'),
  'brackets around links': repeat('[(link: /a) '),
  'fences in a quote in a long form': inside('<\n', '> ```\n> a\n> ```\n', ''),
  'nested links': nest('(link: /a text: ', ')'),
  'nested addresses': nest('(link:', ')'),
  'nested prose': nest('(details: a ', ')'),
  'nested long forms': nest('(details: summary: a\n', '\n)'),
  'repeated keys': inside('(link: /a', ' text: b title: c', ')'),
  'repeated flags': inside('(video: a', ' autoplay', ')'),
  'repeated keys in a long form': inside('(quote:\n', 'author: a\n', ')'),
  'unclosed code spans in tags': (count) =>
    Array.from(
      {length: count},
      (_, index) => `(link: /a text: ${'`'.repeat(1 + (index % 9))}b) `
    ).join(''),
  'links in one paragraph': repeat('(link: /a text: b) '),
  'links, one a line': repeat('(link: /a text: b)\n'),
  'figures in one paragraph': repeat('a (image: a.png alt: b figcaption: c) '),
  'strikethroughs in one paragraph': repeat('~a~ '),
  'short + lists': repeat('+ a\n\nb\n\n'),
  'short - lists': repeat('- a\n\nb\n\n'),
  'one long + list': repeat('+ a\n'),
  'short lists in a long form': inside('<\n', '+ a\n\nb\n\n', '>'),
  definitions: repeat('? a : b\n'),
  'short definition lists': repeat('? a : b\n\nc\n\n'),
  tasks: repeat('[x] a\n'),
  'short asides': repeat('< a >\n\n'),
  'asides in one paragraph': repeat('< a >\n'),
  'long forms': repeat('(quote:\na\n)\n\n'),
  'long asides': repeat('<\na\n>\n\n'),
  'extras: further terms': inside('', '? a\n', '? b : c'),
  'extras: terms with no entry': repeat('? a\n'),
  'extras: further definitions': inside('? a : b\n', '? : c\n', ''),
  'extras: heads with nothing under them': repeat('? a :\n'),
  'extras: definitions that are blocks': repeat('? a :\n  b\n'),
  // Ten times the depth has a hundred times the spaces, so the lines make up the size.
  'extras: nested definitions': (count) =>
    Array.from(
      {length: count / 200},
      (_, depth) => `${'  '.repeat(depth)}? ${'a '.repeat(100)}:\n`
    ).join(''),
  'extras: addresses in a list': inside('(video: a.mp4 captions: ', 'a.en.vtt, ', ')'),
  'near misses: keys': repeat('(link: /a txt: b) '),
  'near misses: no colon': repeat('(image a.png alt: b) '),
  'near misses: square brackets': repeat('[link: /a text: b] '),
  'near misses: early ends': repeat('(link: /a text: b :) c) '),
  'near misses: asides': repeat('< a b>\n'),
  'near misses: long forms that end early': repeat('(quote:\na :)\n\n)\n\n'),
  'near misses: unclosed, with no colon': repeat('(image a.png '),
  'near misses: unclosed, with a semicolon': repeat('(image; a '),
  'near misses: unclosed, with a space': repeat('( image: a '),
  'near misses: unclosed, full width': repeat('（image: a '),
  'near misses: unclosed, square': repeat('[image: a '),
  'ready-made: callouts': repeat('(note: a title: b)\n\n'),
  'ready-made: unclosed callouts': repeat('(tip: a\n'),
  'ready-made: one gallery': inside('(gallery:\n', '(image: a.png alt: b)\n', ')'),
  'ready-made: embeds': repeat('(youtube: youtu.be/a?t=1 title: b)\n\n'),
  'ready-made: small tags': repeat('(kbd: a) (tel: +1 555) (email: a@b.example) '),
  'GFM: refused domains': repeat('www.a_'),
  'GFM: refused domains with a path': repeat('www.a_b/('),
  'GFM: at signs': repeat('a@'),
  'GFM: short rows in a wide table': (count) =>
    `${'a|'.repeat(count)}\n${'-|'.repeat(count)}\n${'b\n'.repeat(count)}`
}

/** Shapes that plain remark is itself quadratic on. In `mixed`, task lines are its brackets. */
export const slowInRemark = [
  'nested quotes in images',
  'short + lists',
  'short - lists',
  'short lists in a long form',
  'tasks'
]
