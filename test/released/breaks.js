/**
 * Code of the released manual that now prints something else, by its title in `manual.json`.
 * `named` is a phrase of the entry in CHANGELOG.md that tells users of it.
 *
 * @type {Record<string, {named: string, printed: string}>}
 */
export const breaks = {
  'docs/command.md:98': {
    named: '--no-heading-ids',
    printed: '<h2 id="intro">Intro</h2>\n<p><img src="parts/a.png" alt="A"></p>'
  },
  'docs/command.md:109': {
    named: '--no-heading-ids',
    printed: '<h2 id="brewing">Brewing</h2>\n<p>Use a <a href="/pots">pot</a>.</p>'
  }
}
