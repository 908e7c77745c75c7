// The descriptions of the built-in tags. They are not in the rows, so that `lite` bundles none.

import {builtInTags} from '../tags/built-in.js'
import type {Settings} from '../types.js'

/** Help for each built-in tag (`link`), and for each of their keys (`text:`). */
const descriptions: Readonly<Record<string, string>> = {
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
  'target:': 'Where it opens, such as `_blank` for a new tab.',
  'rel:': 'How the page that it leads to relates to this one, such as `nofollow`.',
  'class:': 'Classes, for the styles of the site.',
  'width:': "Its width, in pixels or as a share of the text's: `300` or `50%`.",
  'align:': 'With `left` or `right`, text flows around it. With `center`, it is centred.',
  'height:': 'Its height, as a number of pixels.',
  'poster:': 'An image to show before it plays.'
}

/** Describe each built-in tag and key that the site has not described itself. */
export function addDescriptions({tags}: Settings): void {
  for (const tag of tags.values()) {
    if (!Object.hasOwn(builtInTags, tag.name)) continue

    tag.description ??= descriptions[tag.name]
    for (const [key, declaration] of tag.keys) declaration.description ??= descriptions[`${key}:`]
  }
}
