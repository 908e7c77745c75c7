import type {Processor} from 'unified'

interface PluginOptions {
  elementAttributeNameCase?: 'html' | 'react'
  passThrough?: Array<string>
}

/** What the site's other plugins ask of ours. */
export interface Host {
  attributeNames: 'html' | 'react'
  isFumadocs: boolean
  /** rehype-sanitize drops JSX with its words, and rehype-raw throws on what it is not told to pass through. */
  keepsJsx(isBlock: boolean): boolean
}

/** MDX tells a plugin none of its options, so this reads the processor's list of plugins. */
export function hostOf({attachers}: Processor): Host {
  const plugins = attachers.map(([{name}, options]) => ({
    ...(options as PluginOptions | undefined),
    name
  }))
  const filters = plugins.filter(({name}) => /^rehype(?:Raw|Sanitize)/.test(name))

  return {
    attributeNames:
      plugins.findLast((one) => one.elementAttributeNameCase)?.elementAttributeNameCase ?? 'react',
    isFumadocs: plugins.some(({name}) => name.startsWith('remarkStructure')),
    keepsJsx: (isBlock) =>
      filters.every(({passThrough}) =>
        passThrough?.includes(isBlock ? 'mdxJsxFlowElement' : 'mdxJsxTextElement')
      )
  }
}
