// The structure of long forms.
import {h} from 'kaku-language'
import {nestOptions} from '../fuzz/nests.js'

const box = {value: 'markup', keys: {title: 'markup'}, element: (text) => h('div', {}, text)}
export const options = {
  ...nestOptions,
  enable: ['note', 'gallery', 'youtube'],
  tags: {...nestOptions.tags, box}
}
export const gallery = '(gallery:\n    (image: a.png alt: A)\n)'
export const fallenOut = 'A.\n\nB.\n\n(tabs:\n(tab: label: A\na\n)\n)\n\n(tab: label: B\nb\n)\n\n)'

/** The source, and for each of its warnings a pattern of the place, the `ruleId` and the reason. */
export const brokenForms = [
  ['(hazard: title: Careful\nText\n)', /^1:2 unknown-tag .*declare it/],
  ['a\n\n(hazard:\nOne\n\nTwo\n\n- three\n)', /^3:2 unknown-tag/],
  ['(note:\n(hazard:\nText\n)\n)', /^2:2 unknown-tag/],
  ['(tabz:\nText\n)', /^1:2 unknown-tag .*did you mean `tabs`/],
  ['(step:\n1. a\n)', /^1:2 unknown-tag .*did you mean `steps`/],
  ['(detials: summary: S\na\n)', /^1:2 mistyped-tag/],
  ['(details summary: S\na\n\nb\n)', /^1:2 mistyped-opener/],
  ['(note:\na\n)\nb\n)', /^5:1 stray-closer .*`\(note:` on line 1 has ended on line 3/],
  [
    fallenOut,
    /^11:1 misplaced-tag .*in `tabs`/,
    /^15:1 stray-closer .*`\(tabs:` on line 5 has ended on line 9/
  ],
  ['(tab: a label: A)', /^1:1 misplaced-tag/],
  ['(tabs:\n- (tab: a label: A)\n)', /^2:3 misplaced-tag/],
  ['(tabs:\n(note:\n(tab:\na\n)\n)\n)', /^3:1 misplaced-tag .*is in `note`/],
  ['(note:\nfoo(\n  bar\n)\nbaz\n)', /^4:1 early-end/],
  ['(quote:\na\n)\nauthor: A)', /^4:10 stray-closer/],
  ['(note:\nAdd this:\n\ntitle: My page\n\nThen save.\n)', /^4:1 key-in-body .*`title:`/],
  ['(note: collapsible: true\nOne\n\nTwo\n)', /^1:8 unknown-key `collapsible:`/],
  ['(note: collapsible: true\nOne\n)', /^1:8 unknown-key `collapsible:`/],
  ['(note: titel: T\nOne\n\nTwo\n)', /^1:8 mistyped-key .*`title:`/],
  ['(box:\nOne\n\nTwo\n)', /^1:2 unclosed-tag .*`block: true`/],
  ['(youtube: aqz-KE-bpKQ titel: Tea)', /^1:23 mistyped-key/],
  ['(image: a.png max-width: 600px alt: A)', /^1:15 unknown-key `max-width:`/],
  ['(box: x).', /^1:1 tag-as-prose/]
]

/** These get no warning. */
export const rightForms = [
  gallery,
  '<\n\ta\n>',
  '- (details: summary: S\n\n      a\n  )',
  '> (tip:\n> Text\n> )',
  '(youtube: aqz-KE-bpKQ Title: Tea)',
  'foo(\n  a\n)\n\n(note:\na\n)',
  'No long form is here.\n\n)',
  '(see: a\nlong remark) and\n\n(note:\na\n)',
  '(note:\n(aside: it\nwraps)\n)',
  '(note:\na\n)\n\n```\n(own:\n)\n```\n\n    )\n\n<pre>\n)\n</pre>\n\n`a\n)\nb`\n\n\\)',
  '(image: a.png\nalt: A\n)\n\nSee (link: /a\ntext: b\n)\n\n<\na\n>',
  '(tabs:\n(tab: a label: A)\n\n(tab:\nb\n)\n)\n\n(tabs: (tab: a label: A))',
  '(quote:\nHi\n  author: A\nsource: B\n)',
  '(note:\nCode:\n\n    a\n)',
  '  (note:\n```\na\n```\n  )',
  '(quote: note: this\nwraps\nauthor: A (b))\n\n(note:\na\nb title: c)\n\ntitle: A (d)',
  '(Hazard:\na\n)'
]
