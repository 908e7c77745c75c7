// `(video: ./a.mp4)` becomes `import _kakuMedia0 from './a.mp4'` and `<video src={_kakuMedia0}>`.
import {
  type Disk,
  type FileUse,
  mediaToPublish,
  type Options,
  parseRelativeUrl
} from 'kaku-language'
import type {Root} from 'mdast'
import {kakuAddresses} from 'mdast-util-kaku'
import {esmNodes, mediaToJsx, warnIn} from 'mdast-util-kaku/mdx'
import type {VFile} from 'vfile'

/** The files that bundlers import as a URL. Vite does so for any other only with `?url`. */
const asset =
  /\.(?:aac|a?png|avif|flac|gif|jpe?g|m4a|mov|mp[34]|ogg|opus|pdf|txt|vtt|wav|web[mp])$/i
/** Further downloads. A bundler that ignores `?url` could run any other, or read it as data. */
const download =
  /\.(?:7z|csv|dmg|docx?|epub|gz|ics|m4v|od[pst]|og[av]|pptx?|srt|svg|tar|weba|xlsx?|zip)$/i

/** Have the bundler emit the media and the downloads that lie beside the page. */
export function importMedia(
  tree: Root,
  file: VFile,
  options: Options,
  attributeNames: 'html' | 'react'
): void {
  const addresses = kakuAddresses(tree, options).filter(
    ({url, purpose}) => purpose === 'media' && parseRelativeUrl(url)?.path
  )
  if (addresses.length === 0) return

  const disk = diskOfNode()
  const folder = disk.path.resolve(file.cwd, file.dirname ?? '')
  const host = {disk, folder, site: file.cwd, warn: warnIn(file), objectionTo, keepsMissing: true}
  const media = mediaToPublish(addresses, host)
  const paths = [...new Set(media.map(({path}) => path))]
  const names = new Map(paths.map((path, index) => [path, `_kakuMedia${index}`]))

  // A bundler gives a URL, or for an image, as Next.js does, an object with `src`.
  mediaToJsx(media, ({path}) => `(${names.get(path)}.src ?? ${names.get(path)})`, attributeNames)
  tree.children.push(
    ...esmNodes(paths.map((path) => `import ${names.get(path)} from ${requestOf(path)}`))
  )
}

function requestOf(path: string): string {
  // To a bundler, `a.mp4` names a package.
  const relative = /^\.\.?\//.test(path) ? path : `./${path}`
  return JSON.stringify(asset.test(path) ? relative : `${relative}?url`)
}

function objectionTo(path: string, use: FileUse): string | undefined {
  // To a bundler, `a.js?.mp4` is `a.js`, and `a!b.mp4` names a loader.
  const isSafe = !/[!#?]/.test(path) && (use !== 'file' || asset.test(path) || download.test(path))
  return isSafe
    ? undefined
    : 'a bundler may take it for code, so it belongs in the folder of public files'
}

/** This entry point is also bundled for browsers, so it cannot import Node's modules. */
function diskOfNode(): Disk {
  const {process} = globalThis as {process?: {getBuiltinModule?(name: string): never}}
  if (!process?.getBuiltinModule) throw new Error('`importMedia` needs Node 20.16 or later')
  return {fs: process.getBuiltinModule('fs'), path: process.getBuiltinModule('path')}
}
