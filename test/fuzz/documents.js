// Each check gets documents of a kind that it can judge.
import {generateFixable} from './fixes.js'
import {createRandom, generate, keysByReadyTag, noise} from './generate.js'
import {builtInNames, lineTypos, withTypo} from './typos.js'

export const mayHoldProtected = /\$|\\[([]|\[\[|\{[{%#:./!]|\{\*\s|\{\s*[#.]\p{L}/u
export const mayBeUnsafe = /data:|cript:/i
/** A word of the grammar that others' syntax can take the place of. After a `{`, `{%` would be Hugo's `{{%`. */
export const loneWord = /(?<![\w\\${])w\d+(?![\w$])/g

/** Bits of GFM's addresses, tables, and footnotes and checkboxes. */
const gfmPieces = [
  [
    'www.a',
    'http://',
    'https://',
    'a.co',
    'a@b.co',
    '](/u)',
    '&amp;',
    ...'ab1é@.__*  ()[]<>&\\/-`\n:+!?'
  ],
  [
    '\n-|-\n',
    '\n:-:\n',
    '\n|-|\n',
    '\n  -|-\n',
    'a|b',
    ' | ',
    '\\|',
    '\n  ',
    '- ',
    '1. ',
    '2. ',
    '> ',
    '# ',
    '```',
    ...'ab||\n\n-:\\` \t\u00a0'
  ],
  [
    '[^a]',
    '\n\n[^a]: b',
    '\n\n',
    '\n    ',
    '- ',
    '> ',
    '1. ',
    '[x] ',
    '[ ]',
    '(/u)',
    '~~',
    ...'a\n ![]~\\'
  ]
]

/** Blocks that reach over an empty line, or whose meaning depends on another block. */
const farReaching = [
  // References and footnotes.
  ...['[a]', '*b* [(link: /c)][a]', '(link: /c text: [a] *b*)', '< ![a] [b] >', '[*b*]', '[~c~][]'],
  ...['[a]: /u', '[a]: /v "t"', '> [b]:\n> /w', '[*b*]: /x', '[~c~]: /y', '[(link: /c)]: /z'],
  ...['a[^n]', '(quote: a[^n] author: b)', '[^n]: *a*', '[^n]: a\n\n    (image: b.png)', '^[^m]'],
  // Long forms, fences and raw HTML, each opened and closed on its own.
  ...['(quote:', '(details: summary: (a)', ')', 'author: b)', 'a :)', '<', '>', '{', '}', '- <'],
  ...['```', '````', '~~~', '```a`', '  ```', '    ```', '- ```', '```\n\n(link: a b)\n\n```'],
  ...['<!--', '-->', '<pre>', '</pre>', '<div>', '<?', '?>', '<div>\n(image: a.png alt: b)'],
  // The syntax of hosts.
  ...[
    '{% raw %}',
    '{% endraw %}',
    '{% a %}',
    '{% enda %}',
    '{{ a',
    'b }}',
    '{#',
    '#}',
    '<% if a %>'
  ],
  ...['<% end %>', '$$', '$a', '\\[', '\\]', '\\(', '\\)', '\\begin{a}', '\\end{a}', '{/*', '*/}'],
  ...['!!! note', ':::note', ':::', '[[a', 'b]]', '{a="b', '<!-- prettier-ignore -->', '=kaku0='],
  ...['<!-- prettier-ignore-start -->', '<!-- prettier-ignore-end -->', '| a |\n| - |', 'a\n:-:'],
  // Lists, which go on past an empty line.
  ...['- a', '* a', '+ a', '1. a', '3) a', '  b', '    *b*', '\tb', '> * a', '[x] a', '- [x] a'],
  ...['? a : b', '? a', '? : b', '? a :', '? a :\n  b\n\n  + c', '---', '===', 'a\n---', 'a: b'],
  // What no rule changes, and what only looks like Kaku.
  ...['a', 'a b.', '# a', '_a_ `b`', 'a ? b : c', 'a (b: c)', '&lt; a &gt;', 'a &#40;b: c)', '2~4'],
  ...[
    '(link: /a text: b)',
    '(Link: a)',
    '(lnk: /a)',
    '(link : /a)',
    '(image: a.png)',
    '(quote: a)'
  ],
  ...['(link: /a text: `b`)', '`(link: /a text: `b`)', '[(link: /a)](/b)', '[a](b:c)', '[a](/b)']
]

/** A document of many sections, some from the grammar. */
function generateSections(random) {
  const pick = (list) => list[Math.floor(random() * list.length)]
  const typo = () => (random() < 0.3 ? pick(lineTypos) : withTypo(random, builtInNames).wrong)
  const block = () =>
    random() < 0.12 ? generate(random) : random() < 0.12 ? typo() : pick(farReaching)
  const gaps = ['\n\n', '\n\n', '\n\n', '\n\n', '\n\n', '\n', '\n\n\n', '\n \n', ' ']
  const body = Array.from({length: 2 + random() * 9}, () => block() + pick(gaps)).join('')
  const text =
    pick(['', '', '', '', '\n', '\ufeff', '---\na: b\n---\n', '---\na: b\n---\n\n']) + body

  return random() < 0.1 ? text.replace(/\r?\n/g, '\r\n') : text
}

/** Tags with typos, next to each other and with some damage done to them. */
function generateSlips(random) {
  const below = (limit) => Math.floor(random() * limit)
  const pick = (list) => list[below(list.length)]
  const slip = () => {
    const text = random() < 0.15 ? pick(lineTypos) : withTypo(random, builtInNames).wrong
    const name = pick(Object.keys(keysByReadyTag))
    return random() < 0.15 ? text.replace(new RegExp(builtInNames.join('|')), name) : text
  }
  const around = [
    ...['X', 'X', 'X', '*X*', '[X](/a)', '< X >', '[x] X', '- X', 'X\n===', '? X : a', '? a : X'],
    ...[
      '(quote: X author: a)',
      '(quote: a author: X)',
      '(details: summary: X\na\n)',
      '(quote:\nX\n)'
    ]
  ]
  let text = Array.from(
    {length: 1 + below(2)},
    () => pick(around).replace('X', slip) + pick([' ', '\n', '\n\n'])
  ).join('')

  // Wrapped, in a container or not.
  if (random() < 0.3) text = text.replace(/ /g, () => pick(' \n  '))
  if (random() < 0.3) text = text.replace(/^/gm, pick(['> ', '  ', '>']))

  for (let count = below(3); count > 0; count--) {
    const at = below(text.length + 1)
    text = (text.slice(0, at) + pick(noise) + text.slice(at)).toWellFormed()
  }

  return text
}

function generateGfm(random) {
  const pick = (list) => list[Math.floor(random() * list.length)]
  const pieces = pick(gfmPieces)
  return Array.from({length: 2 + random() * 10}, () => pick(pieces)).join('')
}

/** A document with words, and with none of others' syntax yet. */
function generateProse(random) {
  const text = generate(random)
  const isFit = text.match(loneWord) && !mayHoldProtected.test(text) && !mayBeUnsafe.test(text)
  return isFit ? text : generateProse(random)
}

/** By the names of the checks. The first that matches counts. */
const generators = [
  [/^fix/, generateFixable],
  [/^protected/, generateProse],
  [/OwnSyntax$/, generateGfm],
  [/Slips$/, generateSlips],
  [/WarnsAlike$/, (random) => generate(random).replaceAll('![', '[')],
  // These keep only some of the sections.
  [/^quick(?:Alike|Prettier)/, (random) => [1, 2, 3].map(() => generateSections(random)).join('')],
  [/^quick|Typos$/, generateSections],
  [/./, generate]
]

/** The document that a check gets for a seed. */
export function documentFor(name, seed) {
  const [, make] = generators.find(([names]) => names.test(name))
  return make(createRandom(seed))
}
