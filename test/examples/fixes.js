// What is fixed, what is only suggested, and what is left alone. With `extras`, and all ready-made tags.
import {h} from 'kaku-language'

const choice = (...oneOf) => ({kind: 'string', oneOf})
export const keys = {
  tone: choice('info', 'danger'),
  state: choice('supported', 'deprecated', 'typical'),
  color: choice('red', 'green'),
  size: choice('v1', 'small', 'smell')
}
export const tags = {pin: {value: 'address', keys, element: (href) => h('a', {href}, 'pin')}}

export const rightAsTyped = [
  '(link: /a text: Tower of Babel: a history)',
  '(link: /a text: Job Title: Engineer)',
  '(link: /a text: Title: a novel)',
  '(quote: Free and Open Source: a history author: Anon)',
  '(quote: Source: a history author: Anon)',
  '(quote: Energy sources: a history author: Anon)',
  '(quote: Think before you blink: it matters. author: Anon)',
  '(quote: The missing lnk: it matters. author: Anon)',
  '(image: a.png alt: A figcaption: Stained glass: Chartres)',
  '(note:\nTitle: a novel\n)',
  '(audio: a.mp3 figcaption: Drums: a loop)',
  'Dark text (ink: #222), in Chrome (blink: https://a.example)',
  '[image src="a.png" alt="A"]',
  '[quote author=bob date=1]Hi[/quote]',
  '[video a.mp4 autoplay] (image src="a.png" alt="A")',
  '<Previous | Next >',
  '< Previous | Next>',
  '<slides - part two >',
  '<Back to top >',
  'It runs (node: 20 title: LTS) today.',
  'We went (trip: Rome title: Day one) by train, and it was (quite: so author: A).',
  'Contact us (email or text: 555-0100), or call (tel or text: 555-0100).'
]

/** The source, and what its warning suggests. */
export const guesses = [
  ['(pin: /a tone: success)', undefined],
  ['(pin: /a state: unsupported)', 'supported'],
  ['(pin: /a state: atypical)', 'typical'],
  ['(pin: /a color: red and very important)', 'red'],
  ['(pin: /a size: v10)', 'v1'],
  ['(pin: /a size: smll)', 'small'],
  ['(pin: /a tnoe: mind the step)', 'tone'],
  ['(link: /a text: Job titel: Engineer)', 'title'],
  ['(imgae: a.png alt: A figcaptoin: B)', 'image'],
  ['(node: 20 title: LTS)', 'note'],
  ['[see (lnik: /a text: b)](/x)', 'link'],
  ['(link: /x text: see (lnik: /a text: b))', 'link']
]

/** The source, and what its fix gives. */
export const certainFixes = [
  ['(pin: /a tone: dagner)', '(pin: /a tone: danger)'],
  ['(pin: /a tnoe: info)', '(pin: /a tone: info)'],
  ['(email: a@b.example txt: A)', '(email: a@b.example text: A)'],
  ['(link: /a txt: Tower of Babel: a history)', '(link: /a text: Tower of Babel: a history)']
]
