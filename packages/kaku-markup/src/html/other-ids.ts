// The ids that other site generators make, for checking the links of a site whose generator is unknown.
import {slug} from 'github-slugger'

/** `#fn:1`, `#fn1` or `#fnref-a`. */
export const otherFootnoteId = /^fn(?:ref)?[-:\d]/

/**
 * Create a function to call with the title of each heading of one page, in order. For `Salt & pepper`
 * it gives `salt--pepper`, `salt-pepper` and `salt-and-pepper`, and the second time `salt-pepper_1` too.
 */
export function createOtherIds(): (title: string) => Array<string> {
  const counts = new Map<string, number>()

  // Most generators leave HTML and attributes out of an id, as in `Brew <Badge /> {.wide}`, but not in code. So give the ids of both.
  return (title) =>
    [...new Set([title, title.replace(/<[^<>]*>|\{[^{}]*}$/g, '')].flatMap(idsOf))].flatMap(
      (id) => {
        const count = counts.get(id) ?? 0
        counts.set(id, count + 1)
        return count > 0 ? [`${id}-${count}`, `${id}_${count}`] : id
      }
    )
}

function idsOf(title: string): Array<string> {
  const text = title.trim().toLowerCase()
  const plain = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '')
  const dashed = (words: string): string => words.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-') ?? ''

  return [
    slug(title), // Astro
    slug(text), // GitHub, Docusaurus and Hugo
    slug(text).replace(/^\P{L}+/u, ''), // kramdown
    slug(plain).replace(/-+/g, '-'), // MkDocs
    dashed(plain), // Zola
    dashed(plain).replace(/^\d/, '_$&'), // VitePress
    dashed(plain.replaceAll('&', ' and ').replace(/['’]/g, '')), // Eleventy
    text.replace(/\s+/g, '-') // markdown-it-anchor
  ]
}
