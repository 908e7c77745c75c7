// Checks the suite on a folder of twins: kaku/NAME.kaku beside markdown/NAME.md.
// Usage: node test/corpus.js FOLDER
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {convert, format, render} from 'kaku-markup'
import * as prettier from 'prettier'
import * as plugin from 'prettier-plugin-kaku'
import remarkKaku from 'remark-kaku'
import {normalize} from './support/html.js'
import {expectHtml, pipeline, same, warnings} from './support/paths.js'

const folder = process.argv[2]
const names = readdirSync(join(folder, 'kaku')).map((name) => name.replace(/\.kaku$/, ''))
let failures = 0

for (const name of names) {
  const kaku = readFileSync(join(folder, 'kaku', `${name}.kaku`), 'utf8')
  const markdown = readFileSync(join(folder, 'markdown', `${name}.md`), 'utf8')
  const html = String(pipeline().processSync(markdown))

  try {
    for (const dialect of ['mixed', 'kaku']) expectHtml(kaku, html, {dialect})
    same(String(pipeline([remarkKaku]).processSync(markdown)), html, 'the twin with the plugin')
    same(warnings(markdown).join(), '', 'warnings on the twin')
    same(
      normalize(render(convert(markdown, {to: 'kaku'}), {allowDangerousHtml: true})),
      normalize(html),
      'converted to Kaku'
    )
    same(
      normalize(String(pipeline().processSync(convert(kaku, {to: 'markdown'})))),
      normalize(html),
      'converted to Markdown'
    )
    same(normalize(render(format(kaku), {allowDangerousHtml: true})), normalize(html), 'formatted')

    for (const [filepath, dialect] of [
      ['a.kaku', 'kaku'],
      ['a.md', 'mixed']
    ]) {
      for (const proseWrap of ['preserve', 'always', 'never']) {
        // Prettier itself would change the code in fences, and drops white space at the ends of lines.
        const settings = {filepath, proseWrap, plugins: [plugin], embeddedLanguageFormatting: 'off'}
        const once = await prettier.format(kaku, settings)
        const [before, after] = [kaku, once].map((text) =>
          normalize(
            render(text, {dialect, gfm: true, allowDangerousHtml: true}).replace(
              /[ \f]+(?=\n|<\/p>)/g,
              ''
            )
          )
        )

        same(after, before, `Prettier on ${filepath}, ${proseWrap}`)
        same(
          await prettier.format(once, settings),
          once,
          `Prettier twice on ${filepath}, ${proseWrap}`
        )
      }
    }
  } catch (error) {
    failures++
    console.log(`${name}: ${error.message.slice(0, 200)}`)
  }
}

console.log(`${names.length - failures} of ${names.length} pairs pass`)
process.exitCode = failures > 0 ? 1 : 0
