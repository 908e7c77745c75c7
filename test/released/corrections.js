/**
 * Recorded results that were wrong, by the title of their test, each with the reason.
 * The guard expects these, and only these, to differ from the record.
 */
export const corrections = {
  'CommonMark 96': 'Text between two rules is no YAML mapping, and was dropped as front matter.'
}
