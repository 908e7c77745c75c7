import type {Processor} from 'unified'

interface PluginOptions {
  /** Of MDX's own plugins. */
  elementAttributeNameCase?: 'html' | 'react'
  /** Of Fumadocs' plugin for search. */
  exportAs?: string
  /** Of rehype-raw, which throws on the JSX that this does not list. */
  passThrough?: Array<string>
}

/** What the site's other plugins mean for ours: how attributes are named, whether search needs our words, and which JSX survives. */
export interface Host {
  attributeNames: 'html' | 'react'
  isFumadocs: boolean
  keepsJsx(isBlock: boolean): boolean
}

/** MDX tells a plugin none of its options, so this reads those of the site's other plugins. It does not go by their names, which a minifier changes. */
export function hostOf({attachers}: Processor): Host {
  const plugins = attachers.map(([, options]): PluginOptions => options ?? {})
  const passed = plugins.flatMap(({passThrough}) => (passThrough ? [passThrough] : []))

  return {
    attributeNames:
      plugins.findLast((one) => one.elementAttributeNameCase)?.elementAttributeNameCase ?? 'react',
    isFumadocs: plugins.some(({exportAs}) => exportAs === 'structuredData'),
    keepsJsx: (isBlock) =>
      passed.every((types) => types.includes(isBlock ? 'mdxJsxFlowElement' : 'mdxJsxTextElement'))
  }
}
