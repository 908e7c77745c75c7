const inside = (open, unit, close) => (count) => open + unit.repeat(count) + close

/** Inputs that once took seconds or hours: the entry point, the text for a count, and a count at which it took over a minute. */
export const onceSlow = {
  'backslashes in a footnote': ['render', inside('[^', '\\', ' '), 200],
  'a repeated word in `rel`': ['markdown-it', inside('(file: a.pdf text: b rel: ', 'no', '!)'), 60],
  'spaces after a quote': ['markdown-it', inside('(link: "', ' ', 'a text: b)'), 50_000],
  'spaces in a template tag': ['format', inside('{% ', ' ', '! %} *a*'), 50_000],
  'dots after a mistyped name': ['markdown-it', inside('(imgae: ', 'a.', ' b alt: c)'), 250_000],
  'direction marks in a URL': ['markdown-it', inside('a (link: ', '\u200e', ')'), 300_000],
  'subtitles with spaces': ['render', inside('(video: a.mp4 captions: ', 'a b,', ')'), 100_000],
  "parameters of a video's URL": [
    'render',
    inside('(youtube: youtube.com/watch?', 'v=a&', ' x title: a)'),
    200_000
  ],
  'spaces in a quote': ['convert to Markdown', inside('(quote: a', ' ', 'b author: c)'), 300_000],
  'mistyped openers in one definition': [
    'markdown-it',
    inside('? a', ' : b (audi', ' bo: c)'),
    100_000
  ],
  'dashes before a mistyped opener': [
    'markdown-it',
    inside('a', '-', '! (image a.png alt: A)'),
    600_000
  ],
  'a long word after a callout': [
    'markdown-it',
    inside('(caution: Do not leave.)', 'a', '\n'),
    400_000
  ],
  'terms in a long form': ['remark', inside('<\n', '? a\n', '>'), 16_000],
  'stray brackets between stray parentheses': ['remark', inside('a', '](b)', ''), 60_000],
  'the URLs of many subtitles': [
    'server',
    inside('(video: a.mp4 captions: ', 'a b.vtt, ', 'c.vtt)'),
    12_000
  ],
  'unclosed long asides that are text in Markdown': [
    'convert to Kaku',
    inside('a', '\n{ ', ''),
    1300
  ],
  'long asides in quotes, each with a lazy line': ['render', inside('', '> <\na\n', ''), 60_000]
}
