import {splitFrontMatter} from './front-matter.js'
import type {Labels, Options, PageFacts} from './types.js'
import {expect, expectFields} from './validate.js'

const defaultLabels: Labels = {
  aside: 'Side note',
  details: 'Details',
  taskOpen: 'Open task',
  taskOngoing: 'Ongoing task',
  taskPaused: 'Paused task',
  taskCompleted: 'Completed task'
}

const calloutLabels = ['note', 'tip', 'important', 'warning', 'caution', 'info', 'danger']

// `lang: fr` and `"lang" = "fr"`, but not the `lang: Old English` of a sentence.
const langField = /^["']?lang["']? *[:=] *["']?([\w-]+)(?![\w-]| +\w)/

/** Throw a `TypeError` unless these are known labels, each a string. */
export function expectLabels(labels: unknown): void {
  expect(!(labels instanceof Promise), 'the function for `labels`', 'synchronous')
  expectFields(
    'label',
    labels,
    Object.fromEntries(
      [...Object.keys(defaultLabels), ...calloutLabels].map((name) => [name, 'string'])
    )
  )
}

/** The labels of a page: those that the option gives, over the defaults. With no page, a function is not called. */
export function labelsOf(option: Options['labels'], page?: PageFacts): Labels {
  const given = typeof option === 'function' ? page && option(page) : option

  if (given && given !== option) expectLabels(given)

  return withDefaultLabels(given)
}

/** Labels over the defaults, with no checks. If `given` is a function, only the defaults. @internal */
export function withDefaultLabels(given: Options['labels']): Labels {
  const own = Object.entries(given ?? {}).filter(([, label]) => typeof label === 'string')
  return {...defaultLabels, ...Object.fromEntries(own)}
}

/** The options for one page: if `labels` is a function, with what that gives. */
export function optionsForPage<Given extends Options>(
  options: Given | null | undefined,
  {path, lang}: Partial<PageFacts> = {}
): Given {
  return typeof options?.labels === 'function'
    ? {...options, labels: labelsOf(options.labels, {path, lang})}
    : (options ?? ({} as Given))
}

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
