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
    a: withClass('a', 'permalink'),
    audio: media,
    img: [...(attributes.img ?? []), ['loading', 'lazy']],
    source: [...(attributes.source ?? []), 'sizes', ['type', /^image\/\w+$/]],
    code: [...(attributes.code ?? []), ['ariaHidden', 'true']],
    span: [...(attributes.span ?? []), ['className', 'visually-hidden']],
    video: [...media, 'autoPlay', 'loop', 'muted', 'playsInline']
  }
}

/** Only the first rule for an attribute counts, so a further class has to join it. */
function withClass(tagName: string, name: string): Attributes[string] {
  const rules = attributes[tagName] ?? []
  const isClass = (rule: Attributes[string][number]): boolean => rule[0] === 'className'
  return [
    ...rules.filter((rule) => !isClass(rule)),
    ['className', ...(rules.find(isClass)?.slice(1) ?? []), name]
  ]
}
