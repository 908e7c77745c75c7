/** The patterns that are quadratic, by their file and their start, each with why its input is short. */
export const bounded = [
  ['astro-kaku/media', '[a-z\\d.-]*$', 'The name of a file on the disk.'],
  ['kaku-language/tags/media', '(?:^|[./])(', 'The last 40 characters of a name.'],
  ['kaku-language/tags/ready/players', '^(?:(?:(?:https?:)?', 'A value of under 500 characters.'],
  ['kaku-language/warnings/addresses', '^(?:www\\.', 'The first 300 characters of a URL.'],
  ['kaku-language/warnings/addresses', '^[\\w.+-]+@', 'The first 300 characters of a URL.'],
  ['kaku-language-server/complete', '\\([a-z]', 'The 1,000 characters before the cursor.'],
  ['kaku-language-server/hover', '[a-z][a-z\\d-]*$', 'The 40 characters before the cursor.'],
  ['kaku-markup/edit/markdown', '(?::\\/\\/|www', 'The 200 characters before a span.']
]
