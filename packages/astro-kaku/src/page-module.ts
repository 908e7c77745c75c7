import {relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {importsOf} from 'mdast-util-kaku/mdx'
import {parseEntities} from 'parse-entities'
import {type Piece, piecesOf} from './component-marks.js'
import type {Config, Rendered} from './host.js'
import type {Site} from './site.js'

export interface RenderedFile extends Rendered {
  /** What Vite calls its module. */
  id: string
  path: string
  /** The source, without its front matter. */
  body: string
  /** Whether it is imported as an entry of a collection, which has no layout. */
  isEntry: boolean
}

// Astro leaves the properties of each image that it can optimise as JSON in this attribute.
const imagePlaceholder = /(<img [^<>]*?)__ASTRO_IMAGE_="([^"]+)"/

/** The types of `import … from './a.kaku'`. */
export const pageTypes = `declare module '*.kaku' {
  type Instance = import('astro').MarkdownInstance<Record<string, unknown>>
  export const {frontmatter, file, url, getHeadings, Content, rawContent, compiledContent}: Instance
  export default Content
}
`

/** The JavaScript module of a `.kaku` file, with the exports that a Markdown file has in Astro. */
export function pageModule(file: RenderedFile, {config, components}: Site): string {
  const {id, path, body, html, metadata, isEntry} = file
  const {frontmatter, headings, localImagePaths} = metadata
  const layout = isEntry ? undefined : frontmatter.layout
  const json = JSON.stringify
  const url = urlOf(path, config as Config)
  const pieces = piecesOf(html)
  const used = new Set<string>()
  const content = templateOf(pieces)

  return `
import * as astro from 'astro/runtime/server/index.js'
${imagePlaceholder.test(html) ? "import {getImage} from 'astro:assets'" : ''}
${layout ? `import Layout from ${json(layout)}` : ''}
${localImagePaths.map((image, index) => `import image${index} from ${json(image)}`).join('\n')}
${importsOf(used, components, 'component').join('\n')}

export const frontmatter = ${json(frontmatter)}
export const file = ${json(path)}
export const url = ${json(url)}
export const rawContent = () => ${json(body)}
export const getHeadings = () => ${json(headings)}
export const compiledContent = async () => ${htmlCall(withoutComponents(pieces))}
const join = async (parts) => (await Promise.all(parts)).join('')

async function imageAttributes(options) {
  const {src, srcSet, attributes} = await getImage(options)
  return astro.spreadAttributes({src, ...attributes, srcset: srcSet?.attribute || undefined})
}

export const Content = astro.createComponent((result) => {
  const body = () => ${content}
  ${layout ? withLayout : withoutLayout(url !== undefined)}
}, ${json(id)})

export default Content
`

  /** The code that renders HTML and the components in it. */
  function templateOf(pieces: Array<Piece>): string {
    return `astro.render\`${pieces.map((piece) => `\${${codeOf(piece)}}`).join('')}\``
  }

  function codeOf(piece: Piece): string {
    if (typeof piece === 'string') return `astro.unescapeHTML(${htmlCall(piece)})`

    const {name, props} = piece
    const slots = [...piece.slots]
      .filter(([, inner]) => inner.some((one) => typeof one !== 'string' || one.trim()))
      .map(([slot, inner]) => `${json(slot)}: () => ${templateOf(inner)}`)

    used.add(name)
    return `astro.renderComponent(result, ${json(name)}, component${name}, ${json(props)}, {${slots.join(', ')}})`
  }

  /** The code that gives a promise of some HTML, with its images optimised. */
  function htmlCall(html: string): string {
    const parts = html
      .split(imagePlaceholder)
      .map((part, index) => (index % 3 === 2 ? imageCall(part, localImagePaths) : json(part)))

    return `join([${parts.join(', ')}])`
  }
}

/** The HTML for `compiledContent()`, where no component can run. Each is replaced by the HTML of its slots. */
function withoutComponents(pieces: Array<Piece>): string {
  return pieces
    .map((piece) =>
      typeof piece === 'string' ? piece : [...piece.slots.values()].map(withoutComponents).join(' ')
    )
    .join('')
}

export function isPage(path: string, config: Config): boolean {
  return urlOf(path, config) !== undefined
}

const withLayout = `const {layout, ...rest} = frontmatter
  const content = {...rest, file, url}
  const props = {file, url, content, frontmatter: content, headings: getHeadings(), rawContent, compiledContent, 'server:root': true}
  return astro.render\`\${astro.renderComponent(result, 'Layout', Layout, props, {default: body})}\``

function withoutLayout(isPage: boolean): string {
  return `return astro.render\`${isPage ? '<meta charset="utf-8">' : ''}\${astro.maybeRenderHead(result)}\${body()}\``
}

/** The code that turns the JSON of an image into the attributes of its optimised version. */
function imageCall(attribute: string, localPaths: Array<string>): string {
  const {index: _, ...properties}: {index: number; src: string} = JSON.parse(
    parseEntities(attribute)
  )
  const local = localPaths.indexOf(properties.src)

  return `imageAttributes({...${JSON.stringify(properties)}${local < 0 ? '' : `, src: image${local}`}})`
}

/** The URL of a file in `src/pages`: `/tea` for `src/pages/tea/index.kaku`. */
function urlOf(path: string, {srcDir, base, build, trailingSlash}: Config): string | undefined {
  const route = relative(fileURLToPath(new URL('pages', srcDir)), path).replaceAll(sep, '/')
  if (route.startsWith('../')) return undefined

  const url = `${base.replace(/\/$/, '')}/${route}`.replace(/(?:\/index)?\.kaku$/, '')
  const ending = (trailingSlash === 'always' ? '/' : '') + (build.format === 'file' ? '.html' : '')

  // Astro gives the home page of a site with no `base` an empty URL, whatever the settings.
  return url && url + ending
}
