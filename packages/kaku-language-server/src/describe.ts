import type {Tag} from 'kaku-language'

/** Help for each built-in tag (`link`), and for each of their keys (`text:`). */
const notes: Readonly<Record<string, string>> = {
  link: 'A link. With no `text`, it shows its address.',
  image: 'An image. With `figcaption`, it is a figure.',
  video: 'A video file, with controls unless it has `autoplay`.',
  audio: 'An audio file, with controls.',
  quote: 'A quotation. Start its text on the next line to hold paragraphs.',
  details:
    'Text that opens when its summary is clicked. Start it on the next line to hold paragraphs.',
  'text:': 'What the link shows.',
  'label:': 'Its name for screen readers.',
  'title:': 'Its tooltip.',
  'alt:': 'Words for those who cannot see it. Leave it empty for a decorative image.',
  'figcaption:': 'A caption, which makes it a figure.',
  'autoplay:': 'It plays by itself, muted and in a loop.',
  'author:': 'Who said it.',
  'source:': 'The work that it is from.',
  'link:': 'Where it links to.',
  'summary:': 'What shows while it is closed.',
  'captions:': 'Files of subtitles. A name such as `a.en.vtt` gives their language.',
  'fallback:': 'The same in other formats, for browsers that cannot play the first.',
  'controls:': 'It has controls, even with `autoplay`.',
  'loop:': 'It starts again when it ends.',
  'muted:': 'It starts without sound.',
  'open:': 'With `true`, it starts open.',
  'poster:': 'An image to show before it plays.'
}

const kinds = {
  address: 'an address',
  addresses: 'addresses, with commas between',
  flag: 'a flag, directly after the first value',
  markup: 'text with markup',
  string: 'plain text'
}

/** Help for a tag, as Markdown: its shape, then what it is for. */
export function describeTag(tag: Tag): string {
  const keys = [...tag.keys].map(([key, {kind}]) => (kind === 'flag' ? ` ${key}` : ` ${key}: …`))
  return `\`(${tag.name}: ${tag.value.kind.startsWith('address') ? tag.value.kind : 'text'}${keys.join('')})\`\n\n${Object.hasOwn(notes, tag.name) ? notes[tag.name] : 'A custom tag.'}`
}

/** Help for a key of a tag, as Markdown. */
export function describeKey(tag: Tag, key: string): string {
  const {kind = 'string', required} = tag.keys.get(key) ?? {}
  const note = Object.hasOwn(notes, tag.name) ? notes[`${key}:`] : undefined

  return `\`${key}\` of \`${tag.name}\`: ${kinds[kind]}${required ? ', required' : ''}.${note ? `\n\n${note}` : ''}`
}
