/** The patterns that are quadratic, by their file and their start, each with why its input is short. */
export const bounded = [
  ['astro-kaku/media', '[a-z\\d.-]*$', 'The name of a file on the disk.'],
  ['kaku-language/scan/smiley', '(?:(?:^|[^!-~])', 'The 24 characters before a `)`.'],
  ['kaku-language/scan/tag', '\\(\\w+: ', 'The start of a caption, cut at `longestValue`.'],
  [
    'kaku-language/tags/kinds',
    '\\.(?:a?png',
    'The last 80 characters, or a word, which it cannot fail late in.'
  ],
  [
    'kaku-markup/safe-edit/document',
    '\\[\\^',
    'The markers of a line, in which each `[^` has its `]:`.'
  ],
  ['kaku-language/tags/media', '(?:^|[./])(', 'The last 40 characters of a name.'],
  ['kaku-language/tags/ready/players', '^(?:(?:(?:https?:)?', 'A value of under 500 characters.'],
  ['kaku-language-server/complete', '\\([', 'The 1,000 characters before the cursor.'],
  ['kaku-language-server/hover', '[a-z][a-z\\d-]*$', 'The 40 characters before the cursor.'],
  ['kaku-markup/safe-edit/markdown', '(?::\\/\\/|www', 'The 200 characters before a span.']
]
