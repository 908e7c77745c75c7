// Which of the videos, audio files, posters, tracks and downloads of a page its host should emit.

import {parseRelativeUrl} from '../element/relative.js'
import {
  type Disk,
  type FileUse,
  fileUseOf,
  isInside,
  isPage,
  objectionToPublishing,
  projectAround
} from './publish.js'

/** A URL in a page, as `kakuAddresses` gives it. */
interface Address {
  url: string
  purpose: string
  attribute?: string | undefined
  node: {data?: object | undefined}
}

export interface MediaHost<Given> {
  disk: Disk
  /** The full paths of the page's folder, and of the site's. */
  folder: string
  site: string
  warn(ruleId: string, reason: string, address: Given): unknown
  /** The start of a URL that stands for the site's folder, such as `@site/`. */
  siteAlias?: string
  /** The host's own reason not to publish a file, worded to follow "is not copied, as". */
  objectionTo?(path: string, use: FileUse): string | undefined
  /** Pass on files that are not there, for a bundler that reports them itself. */
  keepsMissing?: boolean
}

/**
 * The media that may be published, each with the full path of its `file`, and the `path` and `fragment` of its URL.
 * Each of the others gets a warning.
 */
export function mediaToPublish<Given extends Address>(
  addresses: Iterable<Given>,
  host: MediaHost<Given>
): Array<Given & {file: string; path: string; fragment: string; use: FileUse}> {
  const {disk, folder, site, siteAlias} = host
  let roots: Array<string> | undefined

  return [...addresses].flatMap((address) => {
    const {url, node, attribute, purpose} = address
    const isFromSite = siteAlias && url.startsWith(siteAlias)
    const {path, fragment = ''} =
      parseRelativeUrl(isFromSite ? url.slice(siteAlias.length) : url) ?? {}
    if (purpose !== 'media' || !path) return []

    roots ??= publishableRoots(folder, site, disk)

    const file = disk.path.resolve(isFromSite ? site : folder, path)
    const use = fileUseOf((node.data as {hName?: string} | undefined)?.hName, attribute)
    const objection = objectionToPublishing(file, use, roots, disk) ?? host.objectionTo?.(path, use)
    const exists = disk.fs.existsSync(file) && disk.fs.statSync(file).isFile()

    if (objection) {
      const reason = `\`${url}\` is not copied to the site, as ${objection}; the page has it as typed`
      host.warn('unpublished-file', reason, address)
      return []
    }

    if (exists || host.keepsMissing) return {...address, file, path, fragment, use}

    host.warn('missing-file', `There is no file \`${path}\` beside this page`, address)
    return []
  })
}

/** The folders whose files a page may publish: the site's project and, for a page outside it, its own. */
export function publishableRoots(folder: string, site: string, disk: Disk): Array<string> {
  const project = projectAround(site, disk) ?? site
  const own = projectAround(folder, disk)

  if (own) return isInside(project, own, disk) ? [own] : [own, project]
  return isInside(project, folder, disk) ? [project] : [contentFolder(folder, site, disk), project]
}

/**
 * No host names its content folder, so it is the highest one with pages in it that does not also hold the site:
 * `repo/docs`, for the page `repo/docs/guide/a.md` of the site `repo/website`.
 */
function contentFolder(folder: string, site: string, disk: Disk): string {
  const {fs, path} = disk
  let highest = folder

  for (let at = folder; !isInside(at, site, disk) && at !== path.dirname(at); at = path.dirname(at))
    if (fs.existsSync(at) && fs.readdirSync(at).some(isPage)) highest = at

  return highest
}
