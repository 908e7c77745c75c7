import type {Tag} from 'kaku-language'

const kinds = {
  address: 'a URL',
  addresses: 'URLs, with commas between',
  boolean: '`true` or `false`',
  number: 'a number',
  flag: 'a flag, directly after the first value',
  markup: 'text with markup',
  string: 'plain text'
}

/** Help for a tag, as Markdown: its shape, then what it is for. */
export function describeTag(tag: Tag): string {
  const keys = [...tag.keys].map(([key, {kind}]) => (kind === 'flag' ? ` ${key}` : ` ${key}: …`))
  const shape = `(${tag.name}: ${tag.value.kind.startsWith('address') ? 'URL' : 'text'}${keys.join('')})`

  return paragraphs(`\`${shape}\``, tag.description ?? 'A custom tag.', ...helpOf(tag.value))
}

/** Help for a key of a tag, as Markdown. */
export function describeKey(tag: Tag, key: string): string {
  const declaration = tag.keys.get(key) ?? {kind: 'string'}
  const {kind, required} = declaration
  const head = `\`${key}\` of \`${tag.name}\`: ${kinds[kind]}${required ? ', required' : ''}.`

  return paragraphs(head, ...helpOf(declaration))
}

function helpOf({description, oneOf, default: fallback}: Tag['value']): Array<string | undefined> {
  return [
    description,
    oneOf && `One of: ${oneOf.map((choice) => `\`${choice}\``).join(', ')}.`,
    fallback === undefined ? undefined : `Default: \`${fallback}\`.`
  ]
}

function paragraphs(...texts: Array<string | undefined>): string {
  return texts.filter(Boolean).join('\n\n')
}
