/**
 * Code of the released manual that now prints something else, by its title in `manual.json`.
 * `named` is a phrase of the entry in CHANGELOG.md that tells users of it.
 *
 * @type {Record<string, {named: string, printed: string}>}
 */
export const breaks = {}
