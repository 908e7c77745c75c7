import Slugger, {slug} from 'github-slugger'
import type {Options} from '../options.js'

// The words that the original parser sees, in the order that it prefers them.
const originalWord = new RegExp(
  [
    /[A-Z]{2,}(?![a-z\d_])(?=\b|[A-Z][a-z])/, // An acronym: `HTML`, and `XML` in `XMLHttp`.
    /[A-Z]?[a-z]+\d*/,
    /[A-Z]/,
    /\d+/
  ]
    .map(({source}) => source)
    .join('|'),
  'g'
)

/** Create a function that gives each heading of a page an id that is unique and not empty. */
export function createHeadingIds({headingIds}: Options): (text: string) => string {
  const slugger = new Slugger()

  return (text) => {
    const original = headingIds === 'original' && text.match(originalWord)?.join('-')
    return slugger.slug(original || (slug(text) ? text : 'section'))
  }
}

export function permalinkLabel(text: string): string {
  return `Link to “${text}”`
}
