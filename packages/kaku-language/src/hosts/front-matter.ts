/** A page, cut after its front matter. `matter` and `body` join to the page again. */
export interface SplitPage {
  /** The front matter with its fences and any byte-order mark, or `''` if there is none. */
  matter: string
  /** What stands between the fences. */
  inside: string
  isToml: boolean
  body: string
}

const fenced = /^\ufeff?(---|\+\+\+)[ \t]*\r?\n((?:.*?\n)??)\1[ \t]*(?:\r?\n|$)/s

/** Cut a page after its YAML (`---`) or TOML (`+++`). What the fences hold is not checked. */
export function splitFrontMatter(page: string): SplitPage {
  const [matter = '', fence, inside = ''] = fenced.exec(page) ?? []
  return {matter, inside, isToml: fence === '+++', body: page.slice(matter.length)}
}
