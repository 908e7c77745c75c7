// Right tags, each also as people type it.
const urls = {
  'https://www.a.example/b': ['www.a.example/b', '"https://www.a.example/b"', '“www.a.example/b”'],
  'mailto:me@a.example': ['me@a.example', '\u200emailto:me@a.example'],
  'img/a.png': ['img\\a.png', "'img/a.png'", '\u200fimg/a.png\u200e'],
  'a.mp4': ['"a.mp4"', '«a.mp4»']
}
const [site, mail, picture, film] = Object.keys(urls)
const texts = ['A cup', 'Hills (north)', '茶', 'thé vert', 'شاي']
const amounts = {300: ['300px', '300 px'], '50%': ['50 %']}
const choices = (...words) => Object.fromEntries(words.map((word) => [word, [word.toUpperCase()]]))

/** For each tag: its first values, and its keys in their order, each with its values. The first key is always there. */
const shapes = {
  link: [[site, mail], {text: texts, title: texts, target: choices('_blank'), rel: choices('me')}],
  image: [
    [picture],
    {alt: texts, figcaption: texts, width: amounts, align: choices('left'), link: [site]}
  ],
  video: [[film], {figcaption: texts, poster: [picture], width: amounts}],
  file: [['img/a.png'], {text: texts}],
  quote: [texts, {author: texts, source: texts, link: [site]}],
  details: [texts, {summary: texts, open: choices('true')}],
  note: [texts, {title: texts}]
}
const aliases = {figcaption: 'caption'}
const spaces = [' ', '\u00a0', '\u202f']
const places = [
  (tag) => tag,
  (tag) => `See ${tag} here.`,
  (tag) => `> - a ${tag}\n>   b`,
  (tag) => `? a : b ${tag}`,
  (tag) => `<\n_a ${tag}_\n>`
]

/** A document with a right tag in its clean spelling, and the same with several other spellings. */
export function withSpellings(random) {
  const pick = (list) => list[Math.floor(random() * list.length)]
  const sometimes = (other, usual) => (random() < 0.3 ? other : usual)
  const name = pick(Object.keys(shapes))
  const [firsts, keys] = shapes[name]
  const gap = sometimes(pick(spaces), '')
  const colon = () => sometimes('：', `${sometimes(gap, '')}: `)
  const first = pickValue(firsts)
  let isAfterProse = firsts === texts
  let clean = `(${name}: ${first.clean}`
  let typed = `(${name}${gap}${sometimes('：', ': ')}${first.typed}`

  if (name === 'video' && random() < 0.5) {
    clean += ' loop'
    typed += pick([' Loop', ' loop: true', ', loop'])
  }

  for (const [index, [key, values]] of Object.entries(keys).entries()) {
    if (index > 0 && random() < 0.5) continue

    const value = pickValue(values)
    const word = sometimes(name === 'quote' && key === 'link' ? 'url' : (aliases[key] ?? key), key)
    const spelled = isAfterProse ? word : sometimes(word[0].toUpperCase() + word.slice(1), word)

    clean += ` ${key}: ${value.clean}`
    typed += `${sometimes(',', '')} ${sometimes('\u200e', '')}${spelled}${colon()}${value.typed}`
    isAfterProse = values === texts
  }

  const place = pick(places)
  return {clean: place(`${clean})`), typed: place(`${typed})`)}

  function pickValue(values) {
    const value = pick(Array.isArray(values) ? values : Object.keys(values))
    if (values === texts && random() < 0.1)
      return {clean: 'Fine :\\) thanks', typed: 'Fine :) thanks'}
    return {clean: value, typed: sometimes(pick(urls[value] ?? values[value] ?? [value]), value)}
  }
}
