import type {PageFacts} from '../types.js'
import {splitFrontMatter} from './front-matter.js'

// `lang: fr` and `"lang" = "fr"`, but not the `lang: Old English` of a sentence.
const langField = /^["']?lang["']? *[:=] *["']?([\w-]+)(?![\w-]| +\w)/

/**
 * Find what a function for `labels` is told of a file.
 *
 * @param file A vfile will do. `data` is where vfile-matter, Docusaurus and Astro put front matter.
 */
export function factsOf(file: {
  path?: string | undefined
  value: unknown
  data?: object
}): PageFacts {
  type Matter = {lang?: unknown} | undefined
  const data: {matter?: Matter; frontMatter?: Matter; astro?: {frontmatter?: Matter}} =
    file.data ?? {}
  const lang = (data.matter ?? data.frontMatter ?? data.astro?.frontmatter)?.lang

  return {
    path: file.path,
    lang: typeof lang === 'string' ? lang : langInMatter(String(file.value))
  }
}

/** The fields of front matter, each as a line. Only those of the top level start with their name. */
function topFieldsOf(matter: string, isToml: boolean): Array<string> {
  // In TOML, a `[table]` ends the top level.
  if (isToml) return (matter.split(/^ *\[/m, 1)[0] ?? '').split('\n').map((line) => line.trim())
  // In JSON, as `{"a": 1, "lang": "fr"}`, an inner brace does.
  if (matter[0] === '{')
    return (matter.split(/[{}]/, 2)[1] ?? '').split(',').map((field) => field.trim())
  return matter.split('\n')
}

/** The `lang` of front matter, but not one that is nested in another field. */
function langInMatter(source: string): string | undefined {
  const {inside, isToml} = splitFrontMatter(source)
  const fields = topFieldsOf(inside, isToml)

  return fields.map((field) => langField.exec(field)?.[1]).find(Boolean)
}
