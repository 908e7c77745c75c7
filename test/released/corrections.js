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
  '80a8962': {}
}
