import {defaultSchema, type Schema} from 'hast-util-sanitize'

type Attributes = NonNullable<Schema['attributes']>

const attributes: Attributes = defaultSchema.attributes ?? {}

const media: Attributes[string] = [
  'src',
  'controls',
  'loop',
  'muted',
  ['preload', 'metadata'],
  ['type', /^(?:audio|video)\/\w+$/]
]

// What `width: 50%` and `align` write, and no other style.
const layoutRule = String.raw`(?:max-)?width:[\d.]+(?:%|px)|height:auto|float:(?:left|right)|clear:both|display:block|text-align:center|margin-inline:(?:0|auto)|margin:0 (?:1em 1em 0|0 1em 1em)`
const layout: Attributes[string][number] = ['style', new RegExp(`^(?:(?:${layoutRule})(?:;|$))+$`)]

// The elements that get a class from the `classes` option, but for links and images.
const classed =
  'abbr aside audio blockquote code dd details div dl dt figcaption figure kbd li p span summary ul video'

const own: Attributes = {
  ...attributes,
  // Only the first rule for an attribute counts, and `extras` gives these any class.
  a: ['className', 'download', 'rel', 'target', ...(attributes.a ?? [])],
  audio: media,
  div: [...(attributes.div ?? []), 'ariaLabel', ['role', 'note']],
  figure: [layout],
  track: ['label', 'src', 'srcLang', ['kind', 'captions']],
  img: ['className', ...(attributes.img ?? []), ['loading', 'lazy'], layout],
  source: [...(attributes.source ?? []), 'sizes', 'src', ['type', /^(?:audio|image|video)\/\w+$/]],
  code: [...(attributes.code ?? []), ['ariaHidden', 'true']],
  span: [...(attributes.span ?? []), ['className', 'visually-hidden']],
  video: [...media, 'autoPlay', 'playsInline', 'poster', layout]
}

for (const name of classed.split(' ')) own[name] = withKakuClasses(own[name])

/**
 * The default schema of rehype-sanitize, plus the elements and attributes that Kaku writes.
 * It allows no further URL scheme.
 */
export const kakuSchema: Schema = {
  ...defaultSchema,
  tagNames: [
    ...(defaultSchema.tagNames ?? []),
    'abbr',
    'aside',
    'audio',
    'figcaption',
    'figure',
    'track',
    'video'
  ],
  attributes: own,
  protocols: {...defaultSchema.protocols, poster: defaultSchema.protocols?.src ?? []}
}

/** `kakuSchema`, plus the `iframe` of the tags `youtube` and `vimeo`. A frame of any other host loses its `src`. */
export const kakuEmbedSchema: Schema = {
  ...kakuSchema,
  tagNames: [...(kakuSchema.tagNames ?? []), 'iframe'],
  attributes: {
    ...own,
    iframe: withKakuClasses([
      [
        'src',
        /^https:\/\/(?:www\.youtube-nocookie\.com\/embed|player\.vimeo\.com\/video)\/[\w-]+(?:[?#]|$)/
      ],
      ['loading', 'lazy'],
      ['referrerPolicy', 'strict-origin-when-cross-origin'],
      ['style', 'width:100%;aspect-ratio:16/9;border:0'],
      'allowFullScreen'
    ])
  }
}

const byReader: Attributes[string] = ['src', 'controls', ['preload', 'none']]

/**
 * `kakuSchema` for strangers' text. It allows no class, style, `rel`, `target` or `download`, and video and
 * audio load nothing until the reader plays them.
 */
export const kakuStrictSchema: Schema = {
  ...kakuSchema,
  attributes: {
    ...Object.fromEntries(
      Object.entries(own).map(([name, rules]) => [
        name,
        rules.filter(
          (rule) => !/^(?:className|download|rel|style|target)$/.test(`${[rule].flat()[0]}`)
        )
      ])
    ),
    audio: byReader,
    video: byReader
  },
  required: {
    ...kakuSchema.required,
    audio: {controls: true, preload: 'none'},
    video: {controls: true, preload: 'none'}
  }
}

/** Add `kaku-…` to the classes that an element's rules allow, such as `language-js` on `code`. */
function withKakuClasses(rules: Attributes[string] = []): Attributes[string] {
  const known = rules.find((rule) => rule[0] === 'className')
  const allowed = Array.isArray(known) ? known.slice(1) : []

  return [['className', /^kaku-[a-z-]+$/, ...allowed], ...rules.filter((rule) => rule !== known)]
}
