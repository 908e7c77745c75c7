import {defaultSchema, type Schema} from 'hast-util-sanitize'

type Attributes = NonNullable<Schema['attributes']>

const attributes: Attributes = defaultSchema.attributes ?? {}

const media: Attributes[string] = [
  'src',
  'controls',
  ['preload', 'metadata'],
  ['type', /^(?:audio|video)\/\w+$/]
]

/**
 * The default schema of rehype-sanitize, plus the elements and attributes that Kaku writes.
 * It allows no further URL scheme.
 */
export const kakuSchema: Schema = {
  ...defaultSchema,
  tagNames: [...(defaultSchema.tagNames ?? []), 'aside', 'audio', 'figcaption', 'figure', 'video'],
  attributes: {
    ...attributes,
    // Only the first rule for an attribute counts, and `extras` gives these any class.
    a: ['className', 'rel', 'target', ...(attributes.a ?? [])],
    audio: media,
    img: ['className', ...(attributes.img ?? []), ['loading', 'lazy']],
    source: [...(attributes.source ?? []), 'sizes', ['type', /^image\/\w+$/]],
    code: [...(attributes.code ?? []), ['ariaHidden', 'true']],
    span: [...(attributes.span ?? []), ['className', 'visually-hidden']],
    video: [...media, 'autoPlay', 'loop', 'muted', 'playsInline', 'poster']
  },
  protocols: {...defaultSchema.protocols, poster: defaultSchema.protocols?.src ?? []}
}
