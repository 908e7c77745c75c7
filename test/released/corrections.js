/**
 * Recorded results that were wrong, by the title of their test, each with the reason.
 * The guard expects these, and only these, to differ from the record.
 */
export const corrections = {}
