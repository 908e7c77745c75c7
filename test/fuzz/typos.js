// Right tags, and the typos that people make in them.
import {h} from 'kaku-language'

const tone = {kind: 'string', oneOf: ['info', 'danger', 'safe']}

/** A site's own tags, for which the rules must be the same. */
export const ownTags = {
  box: {
    value: 'markup',
    keys: {title: 'markup', tone: {...tone, default: 'info'}},
    block: true,
    element: (text, {title, tone}) => h('div', {className: tone}, title, ' ', text)
  },
  pin: {value: 'address', keys: {tone}, element: (href, {tone}) => h('abbr', {title: tone}, href)},
  embed: {
    value: 'address',
    keys: {heading: {kind: 'string', required: true}},
    element: (src, {heading}) => h('audio', {src, title: heading})
  },
  callout: {
    value: 'markup',
    keys: {heading: 'markup', tone: 'string'},
    block: true,
    element: (text, {heading, tone}) => h('aside', {title: tone}, heading, ' ', text)
  }
}

const shapes = {
  link: ['https://a.example/b', 'text', 'label', 'title'],
  image: ['img/a.png', 'alt', 'figcaption'],
  video: ['./a.mp4', 'figcaption'],
  audio: ['/a.ogg', 'figcaption'],
  quote: ['Less is more.', 'author', 'source'],
  details: ['The long story', 'summary'],
  embed: ['https://a.example/b.mp3', 'heading'],
  callout: ['Mind the step!', 'heading', 'tone']
}
const texts = ['A cup', 'Green tea, hot', 'Anon', 'Hills (north)', '茶']

const swap = (word) => word[0] + word[2] + word[1] + word.slice(3)
const drop = (word) => (word.length > 3 ? word[0] + word.slice(2) : swap(word))
const double = (word) => word[0] + word
const capital = (word) => word[0].toUpperCase() + word.slice(1)

/** Each changes the parts of a tag. `field` is one of its keys, and `before` the value before that. */
const typos = {
  ...Object.fromEntries(
    Object.entries({swap, drop, double}).flatMap(([kind, change]) => [
      [`name: ${kind}`, ({tag}) => Object.assign(tag, {name: change(tag.name)})],
      [`key: ${kind}`, ({field}) => Object.assign(field, {key: change(field.key)})]
    ])
  ),
  'key: capital': ({field}) => Object.assign(field, {key: capital(field.key)}),
  ...Object.fromEntries(
    ['; ', '=', ' : ', '：'].map((sign) => [
      `key: ${sign}`,
      ({field}) => Object.assign(field, {sign})
    ])
  ),
  'key: quotes': ({field}) => Object.assign(field, {sign: '=', value: `"${field.value}"`}),
  'key: touches': ({field, tag}) =>
    tag.isAddress && field === tag.fields[0] && Object.assign(field, {lead: ''}),
  'key: twice': ({field, tag}) => tag.fields.push({...field}),
  'key: comma': ({field}) => Object.assign(field, {lead: ', '}),
  ...Object.fromEntries(
    [' ', '; ', ' : ', '：'].map((sign) => [
      `opener: ${sign}`,
      ({tag}) => Object.assign(tag, {sign})
    ])
  ),
  'opener: space': ({tag}) => Object.assign(tag, {open: '( '}),
  'opener: wide': ({tag}) => Object.assign(tag, {open: '（', close: '）'}),
  'opener: square': ({tag}) => Object.assign(tag, {open: '[', close: ']'}),
  'address: quotes': ({tag}) => tag.isAddress && Object.assign(tag, {value: `"${tag.value}"`}),
  'address: curly': ({tag}) => tag.isAddress && Object.assign(tag, {value: `“${tag.value}”`}),
  'address: backslash': ({tag}) => Object.assign(tag, {value: tag.value.replace('img/', 'img\\')})
}

const places = [
  (tag) => tag,
  (tag) => `See ${tag} here.`,
  (tag) => `> - a ${tag}\n>   b`,
  (tag) => `## A ${tag}`,
  (tag) => `? a : b ${tag}`,
  (tag) => `<\n_a ${tag}_\n>`,
  (tag) => `a\n\n\`\`\`\nb\n\`\`\`\n\n${tag}\n\n[c]: /d`
]

/** A document with a right tag, and the same with one typo in it. */
export function withTypo(random, names = Object.keys(shapes)) {
  const pick = (list) => list[Math.floor(random() * list.length)]
  const name = pick(names)
  const [value, first, ...others] = shapes[name]
  const fields = [first, ...others.filter(() => random() < 0.5)].map((key) => ({
    lead: ' ',
    key,
    sign: ': ',
    value: pick(texts)
  }))
  const tag = {
    open: '(',
    name,
    sign: ': ',
    value,
    fields,
    close: ')',
    isAddress: value.includes('/')
  }
  const place = pick(places)
  const write = () =>
    place(
      [tag.open, tag.name, tag.sign, tag.value, ...fields.flatMap(Object.values), tag.close].join(
        ''
      )
    )
  const right = write()
  const kind = pick(Object.keys(typos))

  typos[kind]({tag, field: pick(fields)})
  return {kind, right, wrong: write()}
}

/** Text that gets a warning, and has no opener of a right tag that would give it away. */
export const lineTypos = ['< a b>', '<Warm the cups >', '{ a b}', '(quote:\na) b 1)', ')']

export const builtInNames = Object.keys(shapes).filter((name) => !ownTags[name])
