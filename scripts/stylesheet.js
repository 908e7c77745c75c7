// Copies `elements.css` from its one source into each built package that exports it.
// Usage: node scripts/stylesheet.js [FOLDER], the folder that holds the built packages.
import {copyFileSync} from 'node:fs'

const packages = process.argv[2] ?? 'packages'
const source = new URL('../packages/kaku-language/src/element/elements.css', import.meta.url)

for (const name of ['kaku-markup', 'astro-kaku', 'markdown-it-kaku', 'remark-kaku']) {
  copyFileSync(source, new URL(`../${packages}/${name}/dist/elements.css`, import.meta.url))
}
