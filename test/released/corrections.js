/**
 * Stored documents whose page has changed. `html` is the right page, for each document with this
 * `source` whose options include `options`. The first entry that fits counts.
 *
 * @type {Array<{reason: string, source: string, options?: object, html: string}>}
 */
export const corrections = []
