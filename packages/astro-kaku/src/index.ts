import {resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {printable, resolveSettings} from 'kaku-language'
import type {Options as KakuOptions} from 'remark-kaku'
import {checkComponents, locateComponents} from './components.js'
import {Failures} from './failures.js'
import type {DoneHook, Route, ServerHook, SetupHook} from './host.js'
import {addKakuFiles} from './kaku-files.js'
import {withLanguage} from './language.js'
import {Media} from './media.js'
import {expectVersions} from './modules.js'
import {pageTypes} from './page-module.js'
import {giveMdxUnified} from './patches.js'
import {addPlugin, expectPlugin} from './processor.js'
import {createRemarkPlugin, type RemarkPlugin} from './remark-plugin.js'
import type {Site} from './site.js'

export {defineTag, h} from 'remark-kaku'

const stylesheet = fileURLToPath(new URL('elements.css', import.meta.url))
const stylesImport = `import ${JSON.stringify(stylesheet)};`

/** The options of `remark-kaku`, and these. `dialect` is that of `.md` and `.mdx` files. */
export interface Options extends KakuOptions {
  /** Whether a `.mdx` file that Kaku does not reach stops the build. Default: `true`. */
  checkMdx?: boolean | null | undefined
  /**
   * The file of each component that a tag names, from the root of the site, for `.kaku` and `.mdx` files:
   * `{Card: './src/components/Card.astro'}`. `'package#Export'` names an export of a package.
   */
  components?: Record<string, string> | null | undefined
  /** Turn `classes` on, and add `elements.css` to every page. Default: `true`. */
  styles?: boolean | null | undefined
}

/** An entry for `integrations` in Astro's config. */
export interface KakuIntegration {
  name: string
  hooks: Record<string, (hook: unknown) => Promise<void> | void>
  /** Kaku as a remark plugin, for when `mdx()` has plugins of its own, which replace the site's. */
  remarkPlugin: RemarkPlugin
}

/**
 * Add Kaku to an Astro site: in `.md` and `.mdx`, and as `.kaku` pages and collection entries.
 *
 * @param options How Kaku is read and what HTML it makes.
 * @returns The integration. It stops Astro if Astro is too old or has a Markdown processor that we
 *   do not know, and stops a build in which a page with Kaku cannot be rendered.
 * @throws If an option is unknown or has a wrong value.
 */
export default function kaku(options?: Options | null): KakuIntegration {
  const {checkMdx, components, styles, ...given} = options ?? {}
  const hasStyles = styles ?? true
  const languageOptions: KakuOptions = {
    ...given,
    classes: styles || (given.classes ?? hasStyles),
    ...(given.labels && {labels: withLanguage(given.labels, () => site.config)})
  }
  const site: Site = {
    options: languageOptions,
    settings: resolveSettings(
      {...options, ...languageOptions},
      {checkMdx: 'boolean', components: 'object', styles: 'boolean'}
    ),
    logger: console,
    isDev: false,
    seen: new Set()
  }
  const remarkPlugin = createRemarkPlugin(site, site.settings.dialect)
  let mdxHasPlugins = false
  let routes: Array<Route> = []

  checkComponents(components ?? {})

  return {
    name: 'astro-kaku',
    // We cannot see the options of `mdx()`. But a config reads this field only to give it to `mdx()`, so a getter tells us.
    get remarkPlugin(): RemarkPlugin {
      mdxHasPlugins = true
      return remarkPlugin
    },
    hooks: {
      'astro:config:setup': (hook) => setUp(hook as SetupHook),
      'astro:config:done': (hook) => takeFinalConfig(hook as DoneHook),
      'astro:routes:resolved': (hook) => {
        routes = (hook as {routes: Array<Route>}).routes
      },
      'astro:server:setup': (hook) => serveMedia(hook as ServerHook),
      // Stop on a failed entry of a collection here, before Astro empties the folder of the last build.
      'astro:build:start': () => site.failures?.expectNone(),
      'astro:build:done': (hook) => endBuild(hook as {dir: URL})
    }
  }

  async function setUp(hook: SetupHook): Promise<void> {
    expectVersions(hook.config)
    site.components = locateComponents(components ?? {}, hook.config.root)
    site.isDev = hook.command === 'dev'
    site.logger = {
      warn: (message) => hook.logger.warn(printable(message)),
      error: (message) => hook.logger.error(printable(message))
    }

    if (hasStyles) hook.injectScript('page-ssr', stylesImport)
    if (mdxHasPlugins) await giveMdxUnified(hook.config, remarkPlugin)
    await addKakuFiles(hook, site)
    hook.updateConfig({
      markdown: addPlugin(hook.config, remarkPlugin, site),
      vite: {
        plugins: [
          {name: 'astro-kaku:check-mdx', enforce: 'post', transform: expectSeen},
          hasStyles && {name: 'astro-kaku:styles', enforce: 'post', transform: addStyles}
        ]
      }
    })
  }

  function takeFinalConfig({config, injectTypes}: DoneHook): void {
    site.config = config
    site.failures = new Failures(config)
    site.media = new Media(config, site.isDev)
    expectPlugin(config, remarkPlugin)
    injectTypes({filename: 'types.d.ts', content: pageTypes})
  }

  function endBuild({dir}: {dir: URL}): void {
    site.failures?.expectNone()
    site.media?.emit(dir)
  }

  /** Point requests for video and audio at the files. Vite then serves them, with ranges and types. */
  function serveMedia({server}: ServerHook): void {
    server.middlewares.use((request, _, next) => {
      const path = site.media?.find(request.url ?? '')
      if (path) request.url = `/@fs${pathToFileURL(path).pathname}`
      next()
    })
  }

  /** Astro 7.5 leaves `page-ssr` scripts out of the pages that integrations add, such as Starlight's. */
  function addStyles(code: string, path: string): object | undefined {
    const isAdded = ({origin, entrypoint}: Route): boolean =>
      origin === 'external' && resolve(site.media?.root ?? '', entrypoint) === resolve(path)
    return path.endsWith('.astro') && routes.some(isAdded)
      ? {code: stylesImport + code, map: null}
      : undefined
  }

  /** Throw if MDX has compiled a file without our plugin, and so has left its Kaku as text. */
  function expectSeen(_: string, path: string): undefined {
    if (checkMdx === false || !path.endsWith('.mdx') || site.seen.has(resolve(path))) return

    throw new Error(
      `astro-kaku does not reach ${printable(path)}, since \`mdx()\` has plugins or a processor of its own. ` +
        'Move those to the `markdown` settings, or add the `remarkPlugin` field of `kaku()` to them. ' +
        'To leave MDX as it is, set `kaku({checkMdx: false})`.'
    )
  }
}
