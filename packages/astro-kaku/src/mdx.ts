// What only `.mdx` files have: components from imports, and values that are expressions.
import {parseRelativeUrl} from 'kaku-language'
import type {Image, Nodes, Root, RootContent} from 'mdast'
import {kakuRole} from 'mdast-util-kaku'
import {
  codeValue,
  componentsToJsx,
  esmNodes,
  importsOf,
  type JsxElement,
  parseCode,
  parseModule,
  toJsx,
  undeclared,
  withExpressions
} from 'mdast-util-kaku/mdx'
import {visit} from 'unist-util-visit'
import type {Site} from './site.js'

// `(image: {logo})` may give an imported image, which needs Astro's `Image`, or a URL, which `Image` refuses with no size. This component picks.
const imageComponent = `import {Image as KakuAstroImage} from 'astro:assets'
export const KakuImage = (props) => typeof props.src === 'string' ? <img {...props} /> : <KakuAstroImage {...props} />`

/**
 * Make JSX of the tags that need it, in place.
 *
 * @param blocks All blocks of the file, for its own imports.
 * @param isUnified Whether the compiler is unified's. Sätteri parses code itself.
 * @returns The imports to add to the file.
 */
export function toMdx(
  tree: Root,
  blocks: Array<RootContent>,
  {settings, components}: Site,
  isUnified: boolean
): Array<RootContent> {
  const parse = isUnified ? parseCode : undefined
  const images: Array<Nodes> = []
  const statements = new Set<string>()

  visit(tree, 'image', (node) => void images.push(node))
  withExpressions(tree, settings, {parse, attributeNames: 'html'})
  const used = componentsToJsx(tree, settings, inSlot, parse)

  // On unified, Astro would lower the case of `element: 'Card'`, as if it were HTML.
  visit(tree, (node) => {
    const {hName = ''} = (node.data ?? {}) as {hName?: string}
    if (!kakuRole(node) || !/^[A-Z]/.test(hName)) return

    used.add(hName)
    toJsx(node, {}, 'html')
  })

  for (const image of images) {
    if (image.type !== 'image') optimise(image as JsxElement)
    else if (isUnified) keepClassesApart(image)
  }

  const modules = used.size > 0 ? blocks.filter((node) => node.type === 'mdxjsEsm') : []
  const lacking = undeclared(
    used,
    modules.map((node) => parseModule(node.value))
  )

  return esmNodes([...importsOf(lacking, components), ...statements])

  /** Astro imports and optimises the file of an `image` node, but not that of JSX. */
  function optimise(image: JsxElement): void {
    if (image.name !== 'img') return

    const source = image.attributes.find(({name}) => name === 'src')
    const path = typeof source?.value === 'string' && parseRelativeUrl(source.value)?.path

    image.name = 'KakuImage'
    statements.add(imageComponent)
    if (!source || !path) return

    const name = `kakuImage${statements.size}`
    statements.add(`import ${name} from ${JSON.stringify(`./${path}`)}`)
    source.value = codeValue(name, image, parse)
  }
}

/**
 * Move the classes of a local image to `class:list`. In `.mdx` on unified, Astro would turn `class="a b"`
 * into `class="a,b"`.
 */
function keepClassesApart({url, data}: Image): void {
  const {hProperties} = (data ?? {}) as {hProperties?: Record<string, unknown>}
  if (!data?.kaku || !hProperties?.class || !parseRelativeUrl(url)?.path) return
  if (!`${hProperties.class}`.includes(' ')) return

  hProperties['class:list'] = hProperties.class
  delete hProperties.class
}

function inSlot(key: string, children: Array<RootContent>): {children: Array<RootContent>} {
  const attributes = [{type: 'mdxJsxAttribute' as const, name: 'slot', value: key}]
  return {
    children: [{type: 'mdxJsxTextElement', name: 'Fragment', attributes, children} as RootContent]
  }
}
